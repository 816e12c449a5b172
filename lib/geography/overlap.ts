// A GPS is often read out twice, or into two formats. The same hours must not count as effort twice.
import { locator, lonLatOf, metresBetween, splitWhere, type Fix, type Segment } from './fixes';
import { stretchesOf, USUAL_GAP_MINUTES } from './stretches';

/** Two records of one boat differ by less than this, even if one of them cuts corners. */
const SAME_BOAT_METRES = 500;

export interface Overlap {
  /** What lies outside the hours on record. */
  fresh: Segment[];
  /** Whether any of it lies within them, and if so whether it mostly follows the same way. */
  shared: 'nothing' | 'same boat' | 'another boat';
}

const keyOf = ({ longitude, latitude, time }: Fix): string =>
  `${longitude.toFixed(5)} ${latitude.toFixed(5)} ${time}`;

/** Both are as unpacked, so that a fix on record equals its copy. */
export function overlapOf(segments: Segment[], onRecord: Segment[]): Overlap {
  if (onRecord.length === 0) return { fresh: segments, shared: 'nothing' };
  const locate = locator(onRecord.flatMap((segment) => stretchesOf(segment, USUAL_GAP_MINUTES)));
  const copies = new Set(onRecord.flat().map(keyOf));
  function distanceOf(fix: Fix): number | null {
    if (copies.has(keyOf(fix))) return 0;
    const position = fix.time === null ? null : locate(fix.time);
    return position && metresBetween(position, lonLatOf(fix));
  }
  const distances = new Map(segments.flat().map((fix) => [fix, distanceOf(fix)]));
  const isFresh = (fix: Fix): boolean => distances.get(fix) === null;
  const fresh = segments.flatMap((segment) => {
    const runs = splitWhere(segment, (from, to) => isFresh(from) !== isFresh(to));
    // With the fix on either side, so that the legs which join it to the record count too.
    return runs.flatMap((run, index) =>
      isFresh(run[0])
        ? [[runs[index - 1]?.at(-1), ...run, runs[index + 1]?.[0]].filter((fix) => fix !== undefined)]
        : [],
    );
  });
  const shared = [...distances.values()].filter((metres) => metres !== null);
  if (shared.length === 0) return { fresh, shared: 'nothing' };
  const far = shared.filter((metres) => metres > SAME_BOAT_METRES);
  return { fresh, shared: 2 * far.length > shared.length ? 'another boat' : 'same boat' };
}
