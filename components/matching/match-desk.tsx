'use client';

import type { ProposedIdentity } from '@/lib/catalogue/identity/propose';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { CandidateDesk, type DeskProps } from './candidate-desk';

export function MatchDesk({
  propose,
  ...desk
}: DeskProps & { propose: (identity: ProposedIdentity) => Promise<Outcome> }) {
  const { run, pending, error } = useAction();
  return (
    <CandidateDesk
      {...desk}
      decisions={(chosen) => (
        <>
          <Button hotkey="N" disabled={pending} onClick={() => run(() => propose({ kind: 'new' }))}>
            Propose: this is new
          </Button>
          {chosen && chosen.animal.id !== desk.encounter.individual?.id && (
            <Button hotkey="P" disabled={pending} onClick={() => run(() => propose(chosen.animal))}>
              Propose: this is {chosen.label}
            </Button>
          )}
          <ErrorNotice error={error} />
        </>
      )}
    />
  );
}
