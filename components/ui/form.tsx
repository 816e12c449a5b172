'use client';

import { Check } from 'lucide-react';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import type { Replies } from '@/lib/catalogue/objections';
import { Button } from './button';
import { ErrorNotice, Notice } from './notice';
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
  action: (fields: Fields, replies?: Replies) => Promise<Outcome>;
  submit: string;
  /** For a form that adds one thing after another. */
  clears?: boolean;
  children: ReactNode;
}

/** Keeps what was typed when the server refuses or queries it. */
export function Form({ action, submit, clears, children }: Props) {
  const { run, pending, error } = useAction();
  const [saved, setSaved] = useState(false);
  const [queries, setQueries] = useState<string[]>([]);
  function send(form: HTMLFormElement, kept?: string[]): void {
    const fields = fieldsOf(form);
    run(
      async () => {
        const outcome = await (kept ? action(fields, { kept }) : action(fields));
        const objections = 'error' in outcome ? (outcome.objections ?? []) : [];
        const asked = objections.flatMap(({ kind, message }) => (kind === 'queried' ? message : []));
        setQueries(asked);
        return asked.length > 0 ? { value: false } : 'error' in outcome ? outcome : { value: true };
      },
      (isSaved) => isSaved && (clears ? form.reset() : setSaved(true)),
    );
  }
  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    send(event.currentTarget);
  }
  function onInput(): void {
    setSaved(false);
    setQueries([]);
  }
  const keep = (
    <Button disabled={pending} onClick={({ currentTarget: { form } }) => form && send(form, queries)}>
      It is right: keep it
    </Button>
  );
  return (
    // POST keeps a password out of the address if the form is sent before its script has loaded.
    <form method="post" onSubmit={onSubmit} onInput={onInput} className="grid gap-4">
      {children}
      <ErrorNotice error={error} />
      {queries.length > 0 && (
        <Notice tone="caution" urgent action={keep}>
          <strong className="font-medium">Not saved yet.</strong> {queries.join(' ')}
        </Notice>
      )}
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
