import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor } from '../change';
import { FIN_VIEW, findFins, finView, type FinView } from '../fins/fins';
import { found, parseInput } from '../input';
import { qualityOf, type Scores } from './rubric';
import { edit } from '../audit/edits';

const points = (criterion: string): z.ZodType<number> =>
  z.literal([0, 1, 2], `Score the ${criterion} 0, 1 or 2.`);

const scoresSchema = z.object({
  angle: points('angle'),
  size: points('size'),
  focus: points('focus'),
  contrast: z.literal([0, 2], 'Score the contrast 0 or 2.'),
});

/** Returns the scores that stand: those given, unless the fin has got others since it was `seen` with these, or none. */
export function scoreFin(actor: Actor, finId: string, input: unknown, seen?: Scores | null): Promise<Scores> {
  const scores = parseInput(scoresSchema, input);
  return changeStudy(actor, async (change) => {
    const where = { id: finId, photo: { studyId: actor.studyId } };
    const now = finView(found(await change.tx.fin.findFirst({ where, select: FIN_VIEW }), 'fin')).scores;
    if (now && seen !== undefined && !isDeepStrictEqual(now, seen)) return now;
    await edit(change, 'fin.scored', finId, {
      ...scores,
      quality: qualityOf(scores),
      scoredById: actor.userId,
    });
    return scores;
  });
}

/** New photos must be scored before they count; imported sightings count meanwhile, so they can wait. */
export type ScoringQueue = { of: 'new' | 'imported' } | { of: 'encounter'; encounterId: string };

export function inScoringQueue(studyId: string, queue: ScoringQueue): Prisma.FinWhereInput {
  if (queue.of === 'encounter')
    return { photo: { studyId }, region: 'dorsal', encounterId: queue.encounterId };
  const imported = { identityImported: true };
  return {
    photo: { studyId },
    region: 'dorsal',
    quality: null,
    setAside: false,
    encounter: queue.of === 'new' ? { isNot: imported } : imported,
  };
}

export function countToScore(studyId: string, queue: ScoringQueue): Promise<number> {
  return db().fin.count({ where: inScoringQueue(studyId, queue) });
}

const BATCH_SIZE = 200;

export async function finsToScore(studyId: string, queue: ScoringQueue): Promise<FinView[]> {
  return findFins(inScoringQueue(studyId, queue), BATCH_SIZE);
}
