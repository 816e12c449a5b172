import { runInThread } from '@/lib/platform/threads/pool';
import type { PhotoMeasures } from '@/lib/vision/quality/measures';
import { closeUpOf, type FramedFin } from './close-ups';
import type { Protocol } from '../study/protocol';
import type { Scores } from './rubric';

/** The least breadth, and the least sharpness, for 1 point and for 2. */
const BREADTHS = [0.43, 0.55];
const SHARPNESSES = [1 / 0.03, 1 / 0.018];
const MOST_MERGING = 0.2;

const pointsFor = (value: number, limits: readonly number[]): number =>
  limits.filter((limit) => value >= limit).length;

export function scoresFrom(
  { breadth, showing, softness, merging }: PhotoMeasures,
  sizeShares: Protocol['sizeShares'],
): Scores {
  return {
    angle: pointsFor(breadth, BREADTHS),
    size: pointsFor(100 * showing, sizeShares),
    focus: pointsFor(1 / softness, SHARPNESSES),
    contrast: merging <= MOST_MERGING ? 2 : 0,
  };
}

/** Worked out when asked for and never stored, so a suggestion cannot be taken for a person's score. */
export async function suggestScores(fin: FramedFin, { sizeShares }: Protocol): Promise<Scores> {
  const closeUp = await closeUpOf(fin, 'large');
  const measures = await runInThread(
    'measureCloseUp',
    { closeUp, frame: fin.frame, trace: fin.trace },
    'interactive',
  );
  return scoresFrom(measures, sizeShares);
}
