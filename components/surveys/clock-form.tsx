'use client';

import type { ComponentProps } from 'react';
import type { CameraUpload } from '@/lib/catalogue/surveys/clock';
import { count, spellDateTime } from '@/lib/wording';
import { Field, Select } from '../ui/field';
import { Form } from '../ui/form';
import { useControl } from '../ui/use-control';

const CLOCK_FAULTS = {
  time: 'Its clock was wrong',
  zone: 'It was set to another time zone',
  nothing: 'It was right after all',
};

const spell = (moment: string): string =>
  spellDateTime({ date: moment.slice(0, 10), time: moment.slice(11) });

interface Props {
  upload: CameraUpload;
  zones: string[];
  correct: ComponentProps<typeof Form>['action'];
}

export function ClockForm({ upload: { first, photos, doubt }, zones, correct }: Props) {
  const way = useControl('time');
  const [date, time] = first.takenAt.split('T');
  return (
    <details className="border-line rounded-md border px-3 py-2">
      <summary>
        <span className="font-medium">
          {first.camera ?? 'Unknown camera'}, {count(photos, 'photo')}.
        </span>{' '}
        The first was recorded at {spell(first.recordedAt)}
        {first.takenAt !== first.recordedAt && (
          <strong className="font-medium">, corrected to {spell(first.takenAt)}</strong>
        )}
        .{doubt && <span className="text-caution block">{doubt} Correct it here.</span>}
      </summary>
      <div className="py-2">
        <Form action={correct} submit="Correct the clock">
          <div className="grid gap-3 sm:grid-cols-3">
            <Select label="The camera" name="by" options={CLOCK_FAULTS} {...way} />
            {way.value === 'time' && (
              <>
                <Field
                  label="True day of the first photo"
                  hint={first.name}
                  name="date"
                  type="date"
                  defaultValue={date}
                  required
                />
                <Field label="Its true time" name="time" type="time" step={1} defaultValue={time} required />
              </>
            )}
            {way.value === 'zone' && (
              <Select
                label="The camera’s zone"
                name="zone"
                options={zones.map((zone) => [zone, zone.replaceAll('_', ' ')] as const)}
              />
            )}
          </div>
        </Form>
      </div>
    </details>
  );
}
