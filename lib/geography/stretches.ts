// Where a track breaks off. Nobody knows what the boat did in a gap, so a gap is neither effort nor a position.
import { lonLatOf, metresBetween, MINUTE, splitWhere, type Fix, type Segment } from './fixes';

export const USUAL_GAP_MINUTES = 15;

/** Many a GPS logs nothing while the boat lies still, so a silence that ends this near is no gap. */
const STILL_METRES = 100;
/** In metres a second. Even a spotter plane is slower, so this is a false fix. */
const IMPOSSIBLE_SPEED = 140;
/** Without times, a gap shows only as a leg far longer than the rest. */
const UNTIMED_GAP = { metres: 1000, timesUsual: 10 };

const legMetres = (from: Fix, to: Fix): number => metresBetween(lonLatOf(from), lonLatOf(to));

function isImpossible(from: Fix | undefined, to: Fix | undefined): boolean {
  if (from?.time == null || to?.time == null) return false;
  // A spreadsheet often drops the seconds, so that several fixes share a minute.
  const rounding = from.time % MINUTE === 0 && to.time === from.time ? MINUTE : 0;
  const seconds = (Math.abs(to.time - from.time) + rounding) / 1000;
  return legMetres(from, to) > STILL_METRES + IMPOSSIBLE_SPEED * seconds;
}

/** A fix that the boat can neither have reached nor left. At an end, its one neighbour must be sound. */
function isSpike(fixes: Segment, index: number): boolean {
  const jumps = (to: number): boolean => isImpossible(fixes[to - 1], fixes[to]);
  if (index === 0) return jumps(1) && !jumps(2);
  if (index === fixes.length - 1) return jumps(index) && !jumps(index - 1);
  return jumps(index) && jumps(index + 1);
}

function longestUntimedLeg(fixes: Segment): number {
  const legs = fixes.slice(1).map((fix, index) => legMetres(fixes[index], fix));
  const usual = legs.sort((a, b) => a - b)[(legs.length - 1) >> 1];
  return Math.max(UNTIMED_GAP.metres, UNTIMED_GAP.timesUsual * usual);
}

/** The parts of a segment that were recorded without a gap. */
export function stretchesOf(segment: Segment, gapMinutes: number): Segment[] {
  const fixes = segment.filter((_, index) => !isSpike(segment, index));
  let longest: number | undefined;
  return splitWhere(fixes, (from, to) => {
    if (from.time === null || to.time === null) {
      return legMetres(from, to) > (longest ??= longestUntimedLeg(fixes));
    }
    if (to.time < from.time || isImpossible(from, to)) return true;
    return to.time - from.time > gapMinutes * MINUTE && legMetres(from, to) > STILL_METRES;
  });
}
