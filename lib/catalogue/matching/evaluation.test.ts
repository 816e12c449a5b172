import { describe, expect, it } from 'vitest';
import { Random } from '@/lib/numerics/random';
import { evaluate } from './evaluation';
import { findSuspects } from './suspects';

function trial(individualId, encounterId, own, [rivalId, rivalEncounterId, score]) {
  return {
    individualId,
    encounterId,
    own: own === null ? null : { score: own, rank: own > score ? 1 : 2 },
    rival: { individualId: rivalId, encounterId: rivalEncounterId, score },
  };
}

/** Two encounters of each animal. True matches score about 10, and the best wrong ones about 4. */
function soundTrials(animals, spread) {
  const random = new Random(3);
  return Array.from({ length: 2 * animals }, (_, index) =>
    trial(`i${index >> 1}`, `e${index}`, random.normal(10, spread), [
      `i${((index >> 1) + 1) % animals}`,
      'any',
      random.normal(4, spread),
    ]),
  );
}

describe('calibration', () => {
  it('errs about one time in twenty each way, on animals that did not set the thresholds', () => {
    const { thresholds, known, absent } = evaluate(soundTrials(10_000, 3)).calibration;
    // The 95th percentile of N(4, 3) and the 5th of N(10, 3).
    expect(thresholds.likely).toBeCloseTo(4 + 1.645 * 3, 0);
    expect(thresholds.possible).toBeCloseTo(10 - 1.645 * 3, 0);
    expect(absent.likely / 20_000).toBeCloseTo(0.05, 2);
    expect(known.unlikely / 20_000).toBeLessThan(0.05);
    expect(known.likely + known.wronglyLikely + known.possible + known.unlikely).toBe(20_000);
  });

  it('is not thrown by one animal that is in the catalogue twice', () => {
    const twice = Array.from({ length: 8 }, (_, index) => trial('A', `a${index}`, 30, ['B', 'b1', 30]));
    const { likely, possible } = evaluate([...soundTrials(50, 0.5), ...twice]).calibration.thresholds;
    expect(likely).toBeLessThan(10);
    expect(possible).toBeLessThan(5.5);
  });

  it('still calls true matches likely in a small catalogue with a duplicate', () => {
    const twice = [trial('A', 'a', null, ['B', 'b', 30]), trial('B', 'b', null, ['A', 'a', 30])];
    const { known, absent } = evaluate([...soundTrials(20, 0.5), ...twice]).calibration;
    expect(known.likely).toBeGreaterThanOrEqual(36);
    expect(absent.likely).toBe(2);
  });

  it('waits for enough resightings, of enough animals', () => {
    expect(evaluate(soundTrials(9, 1))).toMatchObject({ encounters: 18, individuals: 9, calibration: null });
    expect(evaluate(soundTrials(10, 1)).calibration.resightings).toBe(20);
    const twoAnimals = soundTrials(20, 1).map((one, index) => ({ ...one, individualId: `i${index % 2}` }));
    expect(evaluate(twoAnimals).calibration).toBeNull();
  });
});

describe('suspects', () => {
  const suspectsAmong = (odd) => {
    const trials = [...soundTrials(12, 0.3), ...odd];
    return findSuspects(trials, evaluate(trials).calibration.thresholds);
  };

  it('are none in a sound catalogue', () => {
    expect(suspectsAmong([])).toEqual([]);
  });

  it('name a duplicate once', () => {
    const suspects = suspectsAmong([
      trial('A', 'a', null, ['B', 'b', 9]),
      trial('B', 'b', null, ['A', 'a', 9.5]),
    ]);
    expect(suspects).toEqual([{ individualId: 'B', lookalikeId: 'A', encounterId: null, weight: 9.5 }]);
  });

  it('name a misfiled encounter, and not its two individuals as one', () => {
    const suspects = suspectsAmong([
      trial('A', 'stray', 3, ['B', 'b', 10]),
      trial('B', 'b', 9, ['A', 'stray', 10]),
    ]);
    expect(suspects).toEqual([{ individualId: 'A', lookalikeId: 'B', encounterId: 'stray', weight: 7 }]);
  });
});
