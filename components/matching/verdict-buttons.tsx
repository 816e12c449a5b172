'use client';

import { useState } from 'react';
import type { Animal } from '@/lib/catalogue/identity/animal';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';

export interface Verdicts {
  confirm: () => Promise<Outcome>;
  reject: (reason: string, instead?: Animal) => Promise<Outcome>;
}

interface Props extends Verdicts {
  /** Completes "Confirm: …". */
  claim: string;
  alternative?: { animal: Animal; label: string };
}

/** Neither verdict is drawn as the expected one. */
export function VerdictButtons({ confirm, reject, claim, alternative }: Props) {
  const { run, pending, error } = useAction();
  const [reason, setReason] = useState('');
  return (
    <>
      <input
        aria-label="Reason for rejecting"
        placeholder="Reason, if you reject"
        className="control w-44"
        value={reason}
        onChange={({ target }) => setReason(target.value)}
      />
      <Button hotkey="R" disabled={pending} onClick={() => run(() => reject(reason))}>
        Reject
      </Button>
      {alternative && (
        <Button hotkey="P" disabled={pending} onClick={() => run(() => reject(reason, alternative.animal))}>
          Reject, and propose {alternative.label}
        </Button>
      )}
      <Button hotkey="C" disabled={pending} onClick={() => run(confirm)}>
        Confirm: {claim}
      </Button>
      <ErrorNotice error={error} />
    </>
  );
}
