'use client';

import { Check } from 'lucide-react';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { Button } from './button';
import { ErrorNotice } from './notice';
import { useAction, type Outcome } from './use-action';

/** A form's fields by name. A name that several check boxes share holds a list with commas. */
export type Fields = Partial<Record<string, string>>;

export function fieldsOf(form: HTMLFormElement): Record<string, string> {
  const data = new FormData(form);
  return Object.fromEntries(
    [...data.keys()].map((name) => [name, data.getAll(name).filter(Boolean).join(',')]),
  );
}

interface Props {
  action: (fields: Fields) => Promise<Outcome>;
  submit: string;
  /** For a form that adds one thing after another. */
  clears?: boolean;
  children: ReactNode;
}

/** Keeps what was typed when the server refuses it. */
export function Form({ action, submit, clears, children }: Props) {
  const { run, pending, error } = useAction();
  const [saved, setSaved] = useState(false);
  function send(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    const fields = fieldsOf(form);
    run(
      () => action(fields),
      () => (clears ? form.reset() : setSaved(true)),
    );
  }
  return (
    // POST keeps a password out of the address if the form is sent before its script has loaded.
    <form method="post" onSubmit={send} onInput={() => setSaved(false)} className="grid gap-4">
      {children}
      <ErrorNotice error={error} />
      <div className="flex items-center gap-3">
        <Button type="submit" tone="primary" disabled={pending}>
          {submit}
        </Button>
        <span role="status" className="text-soft flex items-center gap-1">
          {saved && !pending && (
            <>
              <Check className="size-4" /> Saved
            </>
          )}
        </span>
      </div>
    </form>
  );
}
