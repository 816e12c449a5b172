/** A pause longer than this between two photos suggests another animal. */
export const DEFAULT_GAP_MINUTES = 2;

/**
 * Splits photos into runs taken close together, in time order. A photo without a time stands alone, and so
 * does every further fin of a photo, since two fins in one frame are two animals.
 */
export function splitIntoBursts<Shot extends { takenAt: string | null; isMainFin: boolean }>(
  shots: readonly Shot[],
  gapMinutes: number,
): Shot[][] {
  const timeOf = (shot: Shot): number => Date.parse(`${shot.takenAt}Z`);
  const bursts: Shot[][] = [];
  let open: Shot[] = [];
  for (const shot of shots.filter(({ takenAt }) => takenAt !== null).sort((a, b) => timeOf(a) - timeOf(b))) {
    const last = open.at(-1);
    if (!shot.isMainFin) bursts.push([shot]);
    else if (last && timeOf(shot) - timeOf(last) <= gapMinutes * 60_000) open.push(shot);
    else bursts.push((open = [shot]));
  }
  return [...bursts, ...shots.filter(({ takenAt }) => takenAt === null).map((shot) => [shot])];
}
