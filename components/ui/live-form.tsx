'use client';

import { Check } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { fieldsOf, type Fields } from './form';
import { ErrorNotice } from './notice';
import { useAction, type Outcome } from './use-action';

const IS_DONE_AT_ONCE = 'select, [type=checkbox], [type=radio]';

interface Props {
  /** Gets the changed fields alone, so that it never puts back what a colleague has just changed. */
  save: (changed: Fields) => Promise<Outcome>;
  children: ReactNode;
  className?: string;
}

/** Saves each field as it is left. What the server refuses stays on screen, and goes again with the next change. */
export function LiveForm({ save, children, className }: Props) {
  const { run, pending, error } = useAction();
  const [saved, setSaved] = useState(false);
  const unsaved = useRef(new Map<string, number>());

  function send(form: HTMLFormElement): void {
    const [sent, fields] = [new Map(unsaved.current), fieldsOf(form)];
    if (sent.size === 0) return;
    // A half-typed number or date reads as empty, which would wipe what is saved.
    const isGarbled = (name: string): boolean =>
      Boolean(form.querySelector<HTMLInputElement>(`[name="${name}"]`)?.validity.badInput);
    run(
      async () =>
        [...sent.keys()].some(isGarbled)
          ? { error: 'A number or date here is incomplete, so it is not saved. Complete it, or clear it.' }
          : save(Object.fromEntries([...sent.keys()].map((name) => [name, fields[name] ?? '']))),
      () => {
        for (const [name, edits] of sent)
          if (unsaved.current.get(name) === edits) unsaved.current.delete(name);
        setSaved(unsaved.current.size === 0);
      },
    );
  }

  return (
    <form
      className="relative grid gap-2"
      onChange={({ target, currentTarget }) => {
        unsaved.current.set(target.name, (unsaved.current.get(target.name) ?? 0) + 1);
        setSaved(false);
        if (target.matches(IS_DONE_AT_ONCE)) send(currentTarget);
      }}
      onBlur={({ target, currentTarget }) => !target.matches(IS_DONE_AT_ONCE) && send(currentTarget)}
      onSubmit={(event) => {
        event.preventDefault();
        send(event.currentTarget);
      }}
    >
      <div className={className}>{children}</div>
      <button hidden />
      <ErrorNotice error={error} />
      <span role="status" className="text-soft absolute -top-5 right-0 flex items-center gap-1 text-xs">
        {pending
          ? 'Saving…'
          : saved && (
              <>
                <Check className="size-3.5" /> Saved
              </>
            )}
      </span>
    </form>
  );
}
