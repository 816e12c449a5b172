import { z } from 'zod';
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor } from './change';
import { FIN_VIEW, finView, IN_SHOOTING_ORDER, type FinView } from './fins';
import { found, parseInput } from './input';
import { qualityOf } from './rubric';

const points = (criterion: string): z.ZodType<number> =>
  z.literal([0, 1, 2], `Score the ${criterion} 0, 1 or 2.`);

const scoresSchema = z.object({
  angle: points('angle'),
  size: points('size'),
  focus: points('focus'),
  contrast: z.literal([0, 2], 'Score the contrast 0 or 2.'),
});

export function scoreFin(actor: Actor, finId: string, input: unknown): Promise<void> {
  const scores = parseInput(scoresSchema, input);
  return changeStudy(actor, async ({ tx, record }) => {
    const select = { angle: true, size: true, focus: true, contrast: true };
    const before = found(
      await tx.fin.findFirst({ where: { id: finId, photo: { studyId: actor.studyId } }, select }),
      'photo',
    );
    await tx.fin.update({
      where: { id: finId },
      data: { ...scores, quality: qualityOf(scores), scoredById: actor.userId },
    });
    await record('fin.scored', finId, { before, after: scores });
  });
}

/** New photos must be scored before they count; imported sightings count meanwhile, so they can wait. */
export type ScoringQueue = { of: 'new' | 'imported' } | { of: 'encounter'; encounterId: string };

export function inScoringQueue(studyId: string, queue: ScoringQueue): Prisma.FinWhereInput {
  if (queue.of === 'encounter') return { photo: { studyId }, encounterId: queue.encounterId };
  const imported = { importedId: true };
  return {
    photo: { studyId },
    quality: null,
    setAside: false,
    encounter: queue.of === 'new' ? { isNot: imported } : imported,
  };
}

export function countToScore(studyId: string, queue: ScoringQueue): Promise<number> {
  return db().fin.count({ where: inScoringQueue(studyId, queue) });
}

const SITTING = 200;

export async function finsToScore(studyId: string, queue: ScoringQueue): Promise<FinView[]> {
  const where = inScoringQueue(studyId, queue);
  return (
    await db().fin.findMany({ where, select: FIN_VIEW, orderBy: IN_SHOOTING_ORDER, take: SITTING })
  ).map(finView);
}
