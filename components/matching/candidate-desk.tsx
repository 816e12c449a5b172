import { useState, type ReactNode } from 'react';
import type { EncounterView } from '@/lib/catalogue/encounter-views';
import type { Candidate, Ranking } from '@/lib/catalogue/matching/candidates';
import { withQuery } from '../paths';
import { ButtonLink } from '../ui/button';
import { Empty } from '../ui/empty';
import { FilterForm } from '../ui/filter-form';
import { CandidateStrip } from './candidate-strip';
import { Comparison } from './comparison';
import { candidateSubject, encounterSubject } from './subjects';
import { VerdictLine } from './verdict-line';

export interface DeskProps {
  studyId: string;
  encounter: EncounterView;
  ranking: Ranking;
  /** The page's own address parameters, of which `search` and `limit` choose the candidates. */
  query: Partial<Record<string, string>>;
}

const MORE = 20;

/** An encounter beside one candidate after another. */
export function CandidateDesk({
  studyId,
  encounter,
  ranking,
  query,
  decisions,
}: DeskProps & { decisions: (chosen: Candidate | undefined) => ReactNode }) {
  const { candidates, total } = ranking;
  const [chosenId, choose] = useState<string>();
  const chosen = candidates.find(({ animal }) => animal.id === chosenId) ?? candidates.at(0);
  const nobody = query.search ? (
    <Empty title="No ID fits the search">Change it, or clear it to see the ranking.</Empty>
  ) : (
    <Empty title="Nothing to compare with yet">
      The catalogue holds no other animal, so this one can only be new.
    </Empty>
  );
  return (
    <>
      <Comparison
        studyId={studyId}
        left={encounterSubject(studyId, encounter, chosen?.match?.queryFinId)}
        right={chosen && candidateSubject(studyId, chosen)}
        instead={nobody}
      >
        {decisions(chosen)}
      </Comparison>
      {(chosen || query.search) && (
        <section className="grid grid-cols-1 gap-2">
          <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
            <h2 className="text-base font-semibold">
              Candidates <kbd>←</kbd> <kbd>→</kbd>
            </h2>
            <VerdictLine studyId={studyId} ranking={ranking} />
            <FilterForm className="ml-auto flex gap-2">
              {query.rematch && <input type="hidden" name="rematch" value={query.rematch} />}
              <input
                type="search"
                name="search"
                defaultValue={query.search}
                aria-label="Find an ID"
                placeholder="Find an ID"
                className="control w-36"
              />
            </FilterForm>
            {total > candidates.length && (
              <ButtonLink href={withQuery('', { ...query, limit: candidates.length + MORE })} scroll={false}>
                Show more of {total}
              </ButtonLink>
            )}
          </div>
          <CandidateStrip
            candidates={candidates}
            chosen={chosen}
            onChoose={({ animal }) => choose(animal.id)}
          />
        </section>
      )}
    </>
  );
}
