'use client';

import { Button } from '../ui/button';
import { Field } from '../ui/field';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { useControl } from '../ui/use-control';

export function DeleteForm({ name, remove }: { name: string; remove: (typed: string) => Promise<Outcome> }) {
  const typed = useControl('');
  const { run, pending, error } = useAction();
  return (
    <form
      className="flex flex-wrap items-end gap-x-3 gap-y-2"
      onSubmit={(event) => {
        event.preventDefault();
        run(() => remove(typed.value));
      }}
    >
      <Field
        label={`To confirm, type “${name}”`}
        className="w-md max-w-full wrap-anywhere"
        autoComplete="off"
        {...typed}
      />
      <Button type="submit" tone="danger" disabled={pending}>
        {pending ? 'Deleting…' : 'Delete the study'}
      </Button>
      <ErrorNotice error={error} />
    </form>
  );
}
