'use client';

import { CandidateDesk, type DeskProps } from './candidate-desk';
import { VerdictButtons, type Verdicts } from './verdict-buttons';

/** "New" is checked against the catalogue as it is now, not as the proposer saw it. */
export function NewcomerDesk({ verdicts, ...desk }: DeskProps & { verdicts: Verdicts }) {
  return (
    <CandidateDesk
      {...desk}
      decisions={(chosen) => <VerdictButtons {...verdicts} claim="it is new" alternative={chosen} />}
    />
  );
}
