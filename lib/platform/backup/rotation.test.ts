import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TRIGGERS, outdated, parseSnapshotName, snapshotName } from './rotation';

const at = (moment, trigger = 'routine') => parseSnapshotName(snapshotName(new Date(moment), trigger));

function rotate(snapshots, now) {
  const gone = outdated(snapshots, now);
  return snapshots.filter((snapshot) => !gone.includes(snapshot));
}

it('keeps the last day, a week of days and three months, after half a year of snapshots', () => {
  let kept = [at('2025-01-01T00:00Z', 'before-upgrade')];
  for (
    let moment = Date.parse('2025-01-01T01:00Z');
    moment < Date.parse('2025-06-21');
    moment += 6 * 3600_000
  )
    kept = rotate([...kept, at(moment)]);
  expect(kept.map(({ name }) => name.slice(5, 13))).toEqual([
    ...['01-01T00', '04-01T01', '05-01T01', '06-01T01'],
    ...['06-14T01', '06-15T01', '06-16T01', '06-17T01', '06-18T01', '06-19T01'],
    ...['06-20T01', '06-20T07', '06-20T13', '06-20T19'],
  ]);
});

it('reads back every name that it gives, and never drops the newest of a trigger', () => {
  const snapshot = fc.tuple(fc.integer({ min: 0, max: 4e12 }), fc.constantFrom(...TRIGGERS));
  fc.assert(
    fc.property(fc.uniqueArray(snapshot, { selector: ([moment]) => moment, maxLength: 60 }), (given) => {
      const snapshots = given.map(([moment, trigger]) => at(moment, trigger));
      expect(snapshots.map(({ takenAt, trigger }) => [takenAt.getTime(), trigger])).toEqual(given);
      for (const gone of outdated(snapshots))
        expect(
          rotate(snapshots).some(
            ({ trigger, takenAt }) => trigger === gone.trigger && takenAt > gone.takenAt,
          ),
        ).toBe(true);
    }),
    { seed: 1 },
  );
});

it('takes no other file for a snapshot', () => {
  for (const name of [
    'mine.backup',
    '2025-01-01T010000.000Z-mine.backup',
    '2025-13-45T010000.000Z-routine.backup',
  ])
    expect(parseSnapshotName(name)).toBeNull();
});

const everySixHours = (from, times) =>
  Array.from({ length: times }, (_, turn) => at(Date.parse(from) + turn * 6 * 3600_000));
const afterTaking = (snapshots, before = []) =>
  snapshots.reduce((kept, snapshot) => rotate([...kept, snapshot], snapshot.takenAt), before);

it('keeps the same real ones beside those that a wrong clock dated in the future', () => {
  const wrong = afterTaking(everySixHours('2088-01-01', 400));
  const real = everySixHours('2025-01-01', 400);
  expect(afterTaking(real, wrong)).toEqual([...wrong, ...afterTaking(real)]);
});

it('keeps the real ones, and the new ones too, while the clock is in the past', () => {
  const real = afterTaking(everySixHours('2025-01-01', 400));
  const wrong = everySixHours('2001-01-01', 400);
  expect(afterTaking(wrong, real)).toEqual([...real, ...afterTaking(wrong)]);
});
