import { db } from '@/lib/platform/database/client';
import type { Person } from './change';
import { AT_STAGE, countEncounters } from './encounter-views';
import { ungrouped } from './grouping';
import { awaitingReviewBy } from './identity/proposal-views';
import { countToScore } from './quality';
import { doubtfulTraces } from './trace-review';

/** What waits for one person at each step. */
export interface Workload {
  tracing: number;
  score: number;
  group: number;
  doubtful: number;
  match: number;
  review: number;
}

export async function workloadOf(person: Person): Promise<Workload> {
  const { studyId } = person;
  const [tracing, score, group, doubtful, match, review] = await Promise.all([
    db().photo.count({ where: { studyId, tracing: 'waiting' } }),
    countToScore(studyId, { of: 'new' }),
    db().fin.count({ where: ungrouped(studyId) }),
    db().fin.count({ where: doubtfulTraces(studyId) }),
    countEncounters(studyId, AT_STAGE['to-match']),
    db().proposal.count({ where: awaitingReviewBy(person) }),
  ]);
  return { tracing, score, group, doubtful, match, review };
}

export async function totalsOf(
  studyId: string,
): Promise<Record<'surveys' | 'photos' | 'encounters' | 'individuals', number>> {
  const select = {
    _count: {
      select: {
        surveys: true,
        photos: true,
        encounters: true,
        individuals: { where: { mergedIntoId: null } },
      },
    },
  };
  return (await db().study.findUniqueOrThrow({ where: { id: studyId }, select }))._count;
}
