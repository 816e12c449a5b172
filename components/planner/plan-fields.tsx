import type { PlainBaseline } from '@/lib/estimation/validation/planning';
import { FIELD_GRID } from '../analyses/replication-fields';
import { Field } from '../ui/field';

const EXAMPLE: PlainBaseline = { N: 200, p: 0.2, phi: 1, occasions: 5 };

const percent = (share: number): number => Math.round(1000 * share) / 10;

export function BaselineFields({ known }: { known: (PlainBaseline & { title: string }) | null }) {
  const { N, p, phi, occasions } = known ?? EXAMPLE;
  const number = { type: 'number', required: true, step: 'any' };
  return (
    <fieldset className="grid gap-2">
      <legend className="text-base font-semibold">The study as it is</legend>
      <p className="text-soft wrap-anywhere">
        {known
          ? `Filled in from the analysis “${known.title}”. Change what you doubt.`
          : 'These figures are only an example: enter your best guesses. Once an analysis has estimated abundance, they come from it.'}
      </p>
      <div className={FIELD_GRID}>
        <Field
          {...number}
          label="Animals present"
          name="N"
          defaultValue={N}
          hint="Recognisable ones, on any one occasion."
        />
        <Field
          {...number}
          label="Identified, %"
          name="p"
          defaultValue={percent(p)}
          hint="Of those present, on each occasion."
        />
        <Field
          {...number}
          label="Staying, %"
          name="phi"
          defaultValue={percent(phi)}
          hint="Until the next occasion. 100 is a closed population."
        />
        <Field
          {...number}
          label="Occasions"
          name="occasions"
          defaultValue={occasions}
          hint="Periods, such as seasons, in each of which an animal counts once."
        />
      </div>
    </fieldset>
  );
}

/** `tagged` is the present rate of tagging, where the model can use tags. */
export function AdditionFields({ season, tagged }: { season: number; tagged?: number }) {
  const number = { type: 'number', min: 0 };
  return (
    <fieldset className="grid gap-2">
      <legend className="text-base font-semibold">What you could add</legend>
      <p className="text-soft">Each is tried alone, and then all together. Empty one to leave it out.</p>
      <div className={FIELD_GRID}>
        <Field
          {...number}
          label="More trips, %"
          name="trips"
          defaultValue={50}
          hint="In every occasion, over the same water."
        />
        <Field
          {...number}
          label="More occasions"
          name="more"
          defaultValue={season}
          hint="As many as another season would bring."
        />
        {tagged !== undefined && (
          <Field
            {...number}
            label="Animals tagged, %"
            name="tags"
            defaultValue={Math.min(100, Math.max(12, Math.round(200 * tagged)))}
            hint={`Of the untagged ones seen in an occasion. Now ${percent(tagged)}%.`}
          />
        )}
      </div>
    </fieldset>
  );
}
