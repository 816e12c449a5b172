'use client';

import { useState, type ComponentProps } from 'react';
import { hasDay } from '@/lib/partial-dates';
import { Field } from './field';

type Props = Omit<ComponentProps<typeof Field>, 'type' | 'hint'>;

/** A date that may be known only to the month or the year, which a browser's own control cannot hold. */
export function DateField(props: Props) {
  const [isChosen, choose] = useState(false);
  const saved = String(props.defaultValue ?? '');
  const lacksDay = saved !== '' && !hasDay(saved);
  // It stays text once it was, so that completing the date does not swap the control under the cursor.
  if (lacksDay && !isChosen) choose(true);
  if (isChosen)
    return <Field {...props} type="text" hint="As far as it is known: 2019, 2019-07 or 2019-07-23." />;

  const hint = (
    <button
      type="button"
      className="min-h-6 underline"
      onClick={({ currentTarget: { form } }) => {
        choose(true);
        form?.querySelector<HTMLInputElement>(`input[name=${props.name}]`)?.focus();
      }}
    >
      Day not known?
    </button>
  );
  return <Field {...props} type="date" hint={hint} />;
}
