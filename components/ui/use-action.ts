import { unstable_rethrow } from 'next/navigation';
import { useState, useTransition } from 'react';
import type { Objection } from '@/lib/catalogue/objections';
import { failureText, referenceOf } from '@/lib/errors';

export type Outcome<Value = unknown> = { value: Value } | { error: string; objections?: Objection[] };

export const NO_ANSWER =
  'Finmark did not answer, so this may not be saved. Check that it is running, then try again.';

/** An outcome even when the server fails, so that the page and what was typed into it stay. */
export async function outcomeOf<Value>(action: () => Promise<Outcome<Value>>): Promise<Outcome<Value>> {
  try {
    return await action();
  } catch (error) {
    unstable_rethrow(error);
    const reference = referenceOf(error);
    return { error: reference ? `This may not be saved. ${failureText(reference)}` : NO_ANSWER };
  }
}

export function useAction() {
  const [pending, startTransition] = useTransition();
  const [error, setError] = useState<string | null>(null);
  function run<Value>(action: () => Promise<Outcome<Value>>, onDone?: (value: Value) => void): void {
    setError(null);
    startTransition(async () => {
      const outcome = await outcomeOf(action);
      if ('error' in outcome) setError(outcome.error);
      else onDone?.(outcome.value);
    });
  }
  return { run, pending, error };
}
