import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sum } from '@/lib/numerics/sum';
import { wallClockIn } from '../wall-clock';
import { trueTime, type ClockPeriod } from './clock';
import { dateOf, dayOf, localDaysIn } from './days';
import { dailyDetectionsOf, noveltyOf, type StoredLog } from './daily-detections';
import { packRuns, unpackRuns } from './packing';
import { statesOf, type DetectedDays, type Place } from './presence';
import { timesOf } from './times';

const SEEDED = { seed: 1, numRuns: 200 };
const NOON = Date.UTC(2021, 8, 30, 12) / 1000;

const log = (offsets: number[], receiverId = 'r', tag = 'T'): StoredLog => ({
  receiverId,
  runs: packRuns([{ tag, times: timesOf(offsets.map((offset) => NOON + offset)) }]),
});

const heard = (logs: StoredLog[], clock: ClockPeriod[] = []) =>
  dailyDetectionsOf({ logs, clocks: { r: clock, moved: [] }, timeZone: 'UTC' });

describe('the false-detection filter', () => {
  it.each([
    ['a lone detection', [log([0])], 0, 1],
    ['two an hour apart', [log([0, 3600])], 2, 0],
    ['two a second further', [log([0, 3601])], 0, 2],
    ['a pair in two files', [log([0]), log([60])], 2, 0],
    ['one that two files hold', [log([0]), log([0])], 0, 1],
    ['one that two files put at different stations', [log([0]), log([0], 'moved')], 0, 1],
    ['two tags', [log([0]), log([60], 'r', 'U')], 0, 2],
  ])('judges %s', (_, logs, valid, lone) => {
    const all = heard(logs);
    expect([sum(all, (one) => one.valid[0]), sum(all, (one) => one.lone[0])]).toEqual([valid, lone]);
  });

  it('follows its definition however a log is cut into overlapping files', () => {
    const file = fc.array(
      fc.nat(300).map((step) => 600 * step),
      { minLength: 1, maxLength: 30 },
    );
    fc.assert(
      fc.property(fc.array(file, { minLength: 1, maxLength: 4 }), (files) => {
        const all = [...new Set(files.flat())];
        const valid = all.filter((time) =>
          all.some((other) => other !== time && Math.abs(other - time) <= 3600),
        );
        const [daily] = heard(files.map((times) => log(times)));
        expect(sum(daily.valid, Number)).toBe(valid.length);
        expect(sum(daily.lone, Number)).toBe(all.length - valid.length);

        const [incoming, ...stored] = files.map((times) => log(times));
        const { added } = noveltyOf({ incoming: [incoming], stored });
        expect(added).toBe(all.length - new Set(files.slice(1).flat()).size);
      }),
      SEEDED,
    );
  });
});

it('tells new detections inside a period already covered from those after it', () => {
  const novelty = noveltyOf({ incoming: [log([7, 100, 200])], stored: [log([0, 100])] });
  expect(novelty).toEqual({ added: 2, interleaved: 1, respelled: 0 });
});

describe('a clock correction', () => {
  const drift = [{ start: { at: 1000, ahead: 0 }, end: { at: 2000, ahead: 100 } }];

  it('grows in proportion, and leaves other times alone', () => {
    const shown = [999, 1000, 1550, 2100, 2101];
    expect(shown.map((time) => trueTime(time, drift))).toEqual([999, 1000, 1500, 2000, 2101]);
  });

  it('can move detections into the month before', () => {
    const afterMidnight = [log([12 * 3600 + 30, 12 * 3600 + 90])];
    const fast = { start: { at: NOON, ahead: 120 }, end: { at: NOON + 86_400, ahead: 120 } };
    expect(heard(afterMidnight)[0].days.map(dateOf)).toEqual(['2021-10-01']);
    expect(heard(afterMidnight, [fast])[0].days.map(dateOf)).toEqual(['2021-09-30']);
  });
});

// São Paulo changed its clocks at midnight, Lord Howe does by half an hour, and Samoa skipped a day in 2011.
it.each(['America/Sao_Paulo', 'Australia/Lord_Howe', 'Pacific/Apia', 'Asia/Kathmandu'])(
  'finds the local day in %s, also when clocks change',
  (zone) => {
    const localDay = localDaysIn(zone);
    for (const from of ['2011-02-19', '2011-10-01', '2011-10-15', '2011-12-29']) {
      for (let time = 86_400 * dayOf(from); time < 86_400 * (dayOf(from) + 3); time += 1700)
        expect(dateOf(localDay(time))).toBe(wallClockIn(zone, 1000 * time).slice(0, 10));
    }
  },
);

describe('packed runs', () => {
  it('come back as they were', () => {
    const run = fc.record({ tag: fc.string({ unit: 'binary' }), times: fc.uint32Array().map(timesOf) });
    fc.assert(
      fc.property(fc.array(run), (runs) => void expect(unpackRuns(packRuns(runs))).toEqual(runs)),
      SEEDED,
    );
  });

  it('are refused if a later version wrote them', () => {
    expect(() => unpackRuns(new TextEncoder().encode('{"version":2}\n'))).toThrow('newer Finmark');
  });
});

describe('present, away or unknown', () => {
  const on = (place: Place, ...dates: string[]): DetectedDays => ({
    individual: 'A',
    place,
    days: dates.map(dayOf),
  });
  const MONTHS = ['2021-06', '2021-07', '2021-09', '2021-10'];
  const states = (days: DetectedDays[], to: string | null = null): string[] =>
    statesOf(days, { occasion: { unit: 'month' }, from: null, to }, MONTHS).map(
      ({ primary, state }) => `${primary} ${state}`,
    );

  it('lets the array outrank elsewhere, and says nothing of silence or of months without a survey', () => {
    const days = [on('elsewhere', '2021-06-01', '2021-09-30'), on('array', '2021-06-30', '2021-08-15')];
    expect(states(days)).toEqual(['1 present', '3 away']);
    expect(states(days, '2021-06-15')).toEqual(['1 away']);
  });

  it('never calls an animal away that an unmarked receiver heard', () => {
    const days = [
      on('elsewhere', '2021-06-01'),
      on('unmarked', '2021-06-02', '2021-07-02'),
      on('array', '2021-07-09'),
    ];
    expect(states(days)).toEqual(['2 present']);
  });
});
