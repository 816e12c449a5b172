import type { ReactNode } from 'react';
import { Comparison } from '@/components/comparing/comparison';
import { individualSubject } from '@/components/comparing/subjects';
import { ActionButton } from '@/components/ui/action-button';
import { Page } from '@/components/ui/page';
import type { IndividualView } from '@/lib/catalogue/individuals/individuals';
import { closestFins } from '@/lib/catalogue/matching/candidates';
import { proposeMerge } from './actions';

const firstSeen = ({ encounters }: IndividualView): string => encounters.at(-1)?.date ?? '';

/** Its children are the way out for someone who sees two animals. */
export async function MergeDesk({
  studyId,
  pair,
  children,
}: {
  studyId: string;
  pair: IndividualView[];
  children: ReactNode;
}) {
  // The ID that has been in use longer is the one that stays.
  const [older, newer] = pair.toSorted((a, b) => firstSeen(a).localeCompare(firstSeen(b)));
  const closest = await closestFins(studyId, newer.id, older.id);
  const encounterId = closest?.queryFin.encounterId ?? newer.encounters[0].id;
  return (
    <Page
      wide
      title={`Are ${newer.code} and ${older.code} one animal?`}
      lead={`If a second person confirms it, they become ${older.code}.`}
    >
      <Comparison
        studyId={studyId}
        left={individualSubject(studyId, newer, closest?.queryFin.id)}
        right={individualSubject(studyId, older, closest?.fin.id)}
      >
        {children}
        <ActionButton hotkey="P" action={proposeMerge.bind(null, studyId, encounterId, newer.id, older.id)}>
          Propose: one animal
        </ActionButton>
      </Comparison>
    </Page>
  );
}
