// Times as a wall clock shows them: "2021-10-03T14:05:00". The machine's own zone plays no part.

const millisecondsOf = (time: string): number => Date.parse(`${time}Z`);

export const secondsBetween = (earlier: string, later: string): number =>
  (millisecondsOf(later) - millisecondsOf(earlier)) / 1000;

export const shiftedBy = (time: string, seconds: number): string =>
  new Date(millisecondsOf(time) + 1000 * seconds).toISOString().slice(0, 19);

export function wallClockIn(timeZone: string, instant: number): string {
  // Swedish writes times as ISO 8601 does, but for the T.
  return new Date(instant).toLocaleString('sv', { timeZone }).replace(' ', 'T');
}

/** What clocks in `to` showed when those in `from` showed `time`. */
export function toZone(time: string, from: string, to: string): string {
  const offsetAt = (instant: number): number => millisecondsOf(wallClockIn(from, instant)) - instant;
  // The second step puts it right on the day when the clocks change.
  const guess = millisecondsOf(time) - offsetAt(millisecondsOf(time));
  return wallClockIn(to, millisecondsOf(time) - offsetAt(guess));
}
