'use client';

import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { PhotoPicker, useChoice, type PickableSet } from './photo-picker';

interface Props {
  sets: PickableSet[];
  submit: string;
  action: (finIds: string[]) => Promise<Outcome>;
}

/** Tick some fins, then do one thing with them. */
export function FinPicker({ sets, submit, action }: Props) {
  const choice = useChoice(sets.flatMap(({ items }) => items));
  const { run, pending, error } = useAction();
  const { length } = choice.ids;
  return (
    <>
      <div className="bg-page sticky top-0 z-10 flex flex-wrap items-center gap-3 py-2">
        <Button
          tone="primary"
          disabled={pending || length === 0}
          onClick={() => run(() => action(choice.ids), choice.clear)}
        >
          {submit}
        </Button>
        <span role="status" className="text-soft">
          {length > 0
            ? `${length.toLocaleString('en')} ticked`
            : 'Tick photos first. Shift ticks a run of them.'}
        </span>
        <ErrorNotice error={error} />
      </div>
      {sets.map((set) => (
        <PhotoPicker key={set.key} set={set} choice={choice} />
      ))}
    </>
  );
}
