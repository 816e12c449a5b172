/** An estimate with its 95% limits, as a plot takes it. */
export interface Range {
  estimate: number;
  lower: number | null;
  upper: number | null;
  /** It is no ordinary estimate, and is drawn hollow. */
  flawed: boolean;
}

/** What every plot of estimates states. */
export interface EstimatePlot<Row extends Range> {
  title: string;
  axis: string;
  ranges: Row[];
  mark?: { at: number; label: string };
  /** The end of the scale, where the quantity has one. */
  limit?: number;
}

/** With a lower limit alone, an interval has no end. */
const topOf = ({ estimate, lower, upper }: Range): number => upper ?? (lower === null ? estimate : Infinity);

/** One wild interval would squash the others flat, so the scale stops at this many times the largest sound estimate. */
const REACH = 3;

/** Where the scale of a plot ends. An interval that goes further runs off its edge. */
export function ceilingOf(ranges: readonly Range[], truth = 0): number {
  const sound = ranges.filter(({ flawed }) => !flawed);
  const usual = sound.length > 0 ? sound : ranges;
  const largest = Math.max(...usual.map(({ estimate }) => estimate));
  const furthest = Math.max(...usual.map(topOf));
  return Math.max(Math.min(furthest, REACH * largest), truth) || 1;
}

export function noteOn(ranges: readonly Range[], ceiling: number): string {
  return [
    'Lines are 95% intervals.',
    ranges.some(({ flawed }) => flawed) && 'A hollow dot is no ordinary estimate.',
    ranges.some((range) => topOf(range) > ceiling) && 'Some run off the scale.',
  ]
    .filter(Boolean)
    .join(' ');
}
