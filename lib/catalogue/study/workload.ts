import { db } from '@/lib/platform/database/client';
import { countEncounters, withStatus } from '../encounters/views';
import { awaitingReviewBy, inDiscussionWith, type Reviewer } from '../identity/proposal-views';
import { countToScore } from '../photos/scoring-queue';
import { doubtfulTraces } from '../fins/trace-review';
import { waitingFrames } from '../frames/claims';
import { KEPT_PHOTO, TOTALS } from '../kept';
import { awaitingSorting } from '../stacks/awaiting';
import { openTrialsFor } from '../trials/trials';
import { scalesOf } from './scales';

/** What waits for one person at each step. */
export interface Workload {
  tracing: number;
  score: number;
  sort: number;
  doubtful: number;
  frames: number;
  match: number;
  review: number;
  discuss: number;
  trials: number;
}

export async function workloadOf(person: Reviewer): Promise<Workload> {
  const { studyId } = person;
  const [tracing, score, sort, doubtful, frames, match, review, discuss, trials] = await Promise.all([
    db().photo.count({ where: { studyId, tracing: 'waiting', ...KEPT_PHOTO } }),
    countToScore(studyId, { of: 'new' }),
    db().fin.count({ where: awaitingSorting(studyId) }),
    db().fin.count({ where: doubtfulTraces(studyId) }),
    db().photo.count({ where: waitingFrames(studyId) }),
    countEncounters(studyId, withStatus('to-match', scalesOf(person.study))),
    db().proposal.count({ where: awaitingReviewBy(person) }),
    db().proposal.count({ where: inDiscussionWith(person) }),
    db().blindTrial.count({ where: openTrialsFor(person) }),
  ]);
  return { tracing, score, sort, doubtful, frames, match, review, discuss, trials };
}

export async function totalsOf(
  studyId: string,
): Promise<Record<'surveys' | 'photos' | 'encounters' | 'individuals', number>> {
  const select = { _count: { select: TOTALS } };
  return (await db().study.findUniqueOrThrow({ where: { id: studyId }, select }))._count;
}
