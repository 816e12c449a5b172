'use client';

import { Field } from '../ui/field';
import { Form } from '../ui/form';
import type { Answering } from './controls';

export function UndatedPhotos({ answers, answer }: Answering) {
  return (
    <details open={Boolean(answers.undated)}>
      <summary className="font-medium">Photos without a date</summary>
      <div className="mt-2 max-w-xl">
        <Form submit="Use this day" action={({ undated = '' }) => answer({ undated })}>
          <Field
            type="date"
            name="undated"
            label="A day for undated photos"
            hint="Scans and crops often have none, and are skipped unless you give one. It counts as a sighting, so choose a day outside the period that you analyse. In a {year} folder they need none, and are dated by the year alone; a day given here moves to that year."
            defaultValue={answers.undated}
          />
        </Form>
      </div>
    </details>
  );
}
