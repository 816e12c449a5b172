export const TRIGGERS = ['routine', 'before-upgrade', 'before-restore', 'before-deletion'] as const;
export type Trigger = (typeof TRIGGERS)[number];

export interface Snapshot {
  name: string;
  takenAt: Date;
  trigger: Trigger;
}

const KEPT = { latest: 4, days: 7, months: 3 };

/** "2026-03-14T091500.000Z-routine.backup": no colon, which Windows forbids. */
export function snapshotName(takenAt: Date, trigger: Trigger): string {
  return `${takenAt.toISOString().replaceAll(':', '')}-${trigger}.backup`;
}

/** Null for any other file, which is thereby never deleted. */
export function parseSnapshotName(name: string): Snapshot | null {
  const [, hour, minute, rest, word] = /^([\d-]{10}T\d\d)(\d\d)([\d.]{6}Z)-(.+)\.backup$/.exec(name) ?? [];
  const [takenAt, trigger] = [
    new Date(`${hour}:${minute}:${rest}`),
    TRIGGERS.find((known) => known === word),
  ];
  return trigger && !Number.isNaN(takenAt.getTime()) ? { name, takenAt, trigger } : null;
}

/**
 * Keeps the latest few of each trigger, and the first routine one of each of the latest days and months.
 * It counts the days that have one, so a laptop that was shut for a year loses none by being opened.
 */
function surplus(snapshots: readonly Snapshot[]): Snapshot[] {
  const newestFirst = snapshots.toSorted((a, b) => b.takenAt.getTime() - a.takenAt.getTime());
  const of = (wanted: Trigger): Snapshot[] => newestFirst.filter(({ trigger }) => trigger === wanted);
  const firstOfEach = (prefix: string): Snapshot[] => [
    ...new Map(of('routine').map((snapshot) => [snapshot.name.slice(0, prefix.length), snapshot])).values(),
  ];
  const kept = new Set([
    ...TRIGGERS.flatMap((trigger) => of(trigger).slice(0, KEPT.latest)),
    ...firstOfEach('YYYY-MM-DD').slice(0, KEPT.days),
    ...firstOfEach('YYYY-MM').slice(0, KEPT.months),
  ]);
  return newestFirst.filter((snapshot) => !kept.has(snapshot));
}

export const isAhead = ({ takenAt }: Snapshot, now: Date): boolean => takenAt > now;

/**
 * Where some are dated after `now`, either they or the clock are wrong, and nothing tells which.
 * So those before and those after are counted apart, and neither push the others out.
 */
export function outdated(snapshots: readonly Snapshot[], now = new Date()): Snapshot[] {
  return [true, false].flatMap((side) => surplus(snapshots.filter((one) => isAhead(one, now) === side)));
}
