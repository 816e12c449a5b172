import { after } from 'next/server';
import type { ReactNode } from 'react';
import { GradeBar } from '@/components/encounters/grade-bar';
import { StageBadge } from '@/components/encounters/stage-badge';
import { FramesOfEncounter } from '@/components/frames/notices';
import { studyPath, withQuery } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';
import { nextToMatch, type EncounterView } from '@/lib/catalogue/encounters/views';
import { framesOf } from '@/lib/catalogue/frames/claims';
import { placeInRow } from '@/lib/catalogue/identity/match-again';
import { rankAhead } from '@/lib/catalogue/matching/candidates';
import { readScales } from '@/lib/catalogue/study/scales';
import { saveGrade } from '../actions';

const PARTS = {
  match: { label: 'Match', hotkey: 'M', path: [] },
  marks: { label: 'Draw and describe', hotkey: 'D', path: ['marks'] },
  photos: { label: 'Photos', hotkey: 'H', path: ['photos'] },
};

interface Props {
  studyId: string;
  encounter: EncounterView;
  part: keyof typeof PARTS;
  /** The numbers of a row of encounters that is being matched again. */
  again?: string;
  children: ReactNode;
}

/** What the pages of one encounter share. */
export async function EncounterFrame({ studyId, encounter, part, again, children }: Props) {
  const { id, number, grade, individual } = encounter;
  const { grades } = await readScales(studyId);
  const row = await placeInRow(studyId, again, number);
  const next = row ? row.nextId : await nextToMatch(studyId, number);
  const hrefOf = (encounterId: string, path: string[]): string =>
    withQuery(studyPath(studyId, 'encounters', encounterId, ...path), { again: row?.again });
  if (part === 'match' && (row || encounter.stage === 'to-match') && next && next !== id)
    after(() => rankAhead(studyId, next));
  const actions = (
    <>
      {Object.entries(PARTS).map(
        ([name, { label, hotkey, path }]) =>
          name !== part && (
            <ButtonLink key={name} hotkey={hotkey} href={hrefOf(id, path)}>
              {label}
            </ButtonLink>
          ),
      )}
      {next && next !== id && (
        <ButtonLink hotkey="S" href={hrefOf(next, PARTS[part].path)}>
          {row ? 'Next in the row' : 'Next to match'}
        </ButtonLink>
      )}
      {row && !next && (
        <ButtonLink hotkey="S" href={studyPath(studyId, 'encounters')}>
          End the row
        </ButtonLink>
      )}
    </>
  );
  return (
    <Page
      key={id}
      wide
      title={
        <>
          Encounter {number} <StageBadge encounter={encounter} />
        </>
      }
      lead={
        row &&
        `Matching again: ${row.place} of ${row.total}.${individual ? ` It stays ${individual.code} unless you propose another animal.` : ''}`
      }
      actions={actions}
    >
      <GradeBar grades={grades} grade={grade} save={saveGrade.bind(null, studyId, id)} />
      <FramesOfEncounter studyId={studyId} frames={await framesOf(id)} withSettled={part === 'photos'} />
      {children}
    </Page>
  );
}
