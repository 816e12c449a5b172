'use client';

import { useRef, useState } from 'react';
import type { Animal } from '@/lib/catalogue/identity/animal';
import type { Doubt } from '@/lib/catalogue/identity/review';
import { Button } from '../ui/button';
import { ErrorNotice, Notice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { useControl } from '../ui/use-control';

export interface ReviewActions {
  confirm: () => Promise<Outcome>;
  /** Missing where the proposal is one's own. */
  doubt?: (doubt: Doubt) => Promise<Outcome>;
  /** Animals that the matcher takes a "new" one for. They are named only once the reviewer has decided. */
  lookalikes: string[];
}

interface Props extends ReviewActions {
  /** Completes "Confirm: …". */
  claim: string;
  alternative?: { animal: Animal; label: string };
}

/** No verdict is drawn as the expected one. */
export function VerdictButtons({ confirm, doubt, lookalikes, claim, alternative }: Props) {
  const { run, pending, error } = useAction();
  const reason = useControl('');
  const [warned, setWarned] = useState(false);
  const reasonField = useRef<HTMLInputElement>(null);
  const say = (verdict: Doubt['verdict'], instead?: Animal): void =>
    doubt && run(() => doubt({ verdict, reason: reason.value, instead }));
  const reject = (): void => (reason.value.trim() ? say('reject') : reasonField.current?.focus());
  return (
    <>
      {doubt && (
        <>
          <input
            ref={reasonField}
            aria-label="Reason"
            placeholder="To reject, say why and press Enter"
            className="control min-w-40 flex-1 basis-40"
            {...reason}
            onKeyDown={({ key }) => key === 'Enter' && !pending && reject()}
          />
          <Button hotkey="R" disabled={pending} onClick={reject}>
            Reject
          </Button>
          {alternative && (
            <Button hotkey="P" disabled={pending} onClick={() => say('reject', alternative.animal)}>
              Reject, and propose {alternative.label}
            </Button>
          )}
          <Button hotkey="X" disabled={pending} onClick={() => say('unsure')}>
            Cannot tell
          </Button>
        </>
      )}
      <Button
        hotkey="C"
        disabled={pending}
        onClick={() => (lookalikes.length > 0 ? setWarned(true) : run(confirm))}
      >
        Confirm: {claim}
      </Button>
      {warned && lookalikes.length > 0 && (
        <Notice
          tone="caution"
          action={
            <Button hotkey="Y" disabled={pending} onClick={() => run(confirm)}>
              It is new all the same
            </Button>
          }
        >
          Not confirmed yet. Ranked again just now, it resembles {lookalikes.join(' and ')}. Compare them once
          more: one animal under two IDs inflates the estimate.
        </Notice>
      )}
      <ErrorNotice error={error} />
    </>
  );
}
