'use client';

import { useState } from 'react';
import { SPATIAL_TITLES } from '@/lib/analysis/design/vocabulary';
import { Choice } from '../analyses/choice';
import { FIELD_GRID } from '../ui/inputs';
import { Field, Select } from '../ui/field';
import { Form, type Fields } from '../ui/form';
import { Card } from '../ui/page';
import type { Outcome } from '../ui/use-action';
import { useControl } from '../ui/use-control';

interface Props {
  primaries: number;
  /** Those that have more than one level. */
  factors: string[];
  hasTelemetry: boolean;
  /** That of the fit whose data these are. */
  title?: string;
  action: (fields: Fields) => Promise<Outcome>;
}

const CENTRES = { both: 'Fit both, and compare', moving: 'New on each occasion', fixed: 'Kept for life' };

const LIKELIHOODS = { joint: 'Joint', published: 'As published' };

const DETECTIONS = { halfnormal: 'Falls with distance', flat: 'The same everywhere' };

function Extra({
  value,
  title,
  ticked,
  children,
}: {
  value: string;
  title: string;
  ticked?: boolean;
  children: string;
}) {
  return (
    <label className="flex items-start gap-2">
      <input type="checkbox" name="with" value={value} defaultChecked={ticked} className="mt-1" />
      <span>
        <span className="font-medium">{title}.</span> <span className="text-soft">{children}</span>
      </span>
    </label>
  );
}

export function ModelForm({ primaries, factors, hasTelemetry, title, action }: Props) {
  const [wantsOpen, setWantsOpen] = useState(true);
  const likelihood = useControl('joint');
  const isOpen = wantsOpen && primaries > 1;
  const formulas = [
    ['.', 'Constant'],
    ...factors.map((name) => [name, `By ${name}`] as const),
    ['t', 'By occasion'],
  ] as const;
  return (
    <Card title="2. The model">
      <Form action={action} submit="Fit">
        <div role="radiogroup" aria-label="Population" className="grid gap-2 sm:grid-cols-2">
          <Choice
            name="model"
            value="open-scr"
            title="Open"
            checked={isOpen}
            disabled={primaries < 2}
            onChange={() => setWantsOpen(true)}
          >
            Follows animals as they arrive, leave and return, and counts all that ever came. It needs two
            occasions, and three for returns.
          </Choice>
          <Choice
            name="model"
            value="scr"
            title="Closed"
            checked={!isOpen}
            onChange={() => setWantsOpen(false)}
          >
            Counts those present on each occasion, and does not link one occasion to the next.
          </Choice>
        </div>
        <div className={FIELD_GRID}>
          {isOpen ? (
            <>
              <Select
                key="phi"
                label="Staying"
                name="phi"
                options={formulas}
                hint="From one occasion to the next."
              />
              <Select
                label="Returning"
                name="return"
                options={[...formulas, ['none', 'Never']]}
                hint="After being away."
              />
              <Select
                label="Likelihood"
                name="likelihood"
                options={LIKELIHOODS}
                {...likelihood}
                hint="The joint one counts each sighting once and allows for animals never seen; Winton et al.’s published objective counts sightings twice, and can err either way."
              />
              <Select
                label="Activity centres"
                name="centres"
                options={likelihood.value === 'joint' ? CENTRES : { moving: CENTRES.moving }}
                hint="The middle of the water that an animal uses. Assuming the wrong kind biases the estimate."
              />
            </>
          ) : (
            <Select
              key="N"
              label="Abundance"
              name="N"
              options={formulas}
              defaultValue={primaries > 1 ? 't' : '.'}
            />
          )}
          <Select
            label="Baseline encounter rate"
            name="beta0"
            options={formulas}
            hint="Let it vary if boats, crews or methods changed."
          />
          <Select
            label="Chance of meeting"
            name="detection"
            options={DETECTIONS}
            hint="With distance from an animal’s centre."
          />
          <Field
            label="Title"
            name="title"
            maxLength={120}
            defaultValue={title}
            placeholder={SPATIAL_TITLES[isOpen ? 'open-scr' : 'scr']}
          />
        </div>
        <div className="grid gap-1.5">
          <Extra value="effort" title="Use effort" ticked>
            Without it, a cell that the boat only clipped counts as fully searched.
          </Extra>
          {isOpen && hasTelemetry && (
            <>
              <Extra value="telemetry" title="Use telemetry" ticked>
                Tags say whether an unseen animal was present or away.
              </Extra>
              <Extra value="tag" title="Look for a tag effect">
                Also fits each model with tagged animals staying and returning at their own rates.
              </Extra>
            </>
          )}
          {isOpen && (
            <Extra value="variants" title="Add the five variants of Winton et al. (2023)">
              For comparison with that paper.
            </Extra>
          )}
        </div>
      </Form>
    </Card>
  );
}
