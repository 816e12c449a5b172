import { MIN_RESIGHTINGS, thresholdsFrom, strengthOf, type Thresholds } from './calibration';
import type { Calibration, CheckResult } from './stored-check';
import { ownScores, rivalScores, type LeaveOneOut } from './trial';

const FOLDS = 10;

/** Each individual counts once against each rival, or one animal catalogued twice would set the bar for all. */
function thresholdsOf(trials: LeaveOneOut[]): Thresholds {
  const byPair = new Map(
    trials.map((trial) => [`${trial.individualId} ${trial.rival?.individualId}`, trial]),
  );
  return thresholdsFrom(ownScores(trials), rivalScores([...byPair.values()]));
}

/** Each trial is judged by thresholds from other individuals, or the verdicts would look better than they are. */
function measure(trials: LeaveOneOut[]): Pick<Calibration, 'known' | 'absent'> {
  const places = new Map(
    [...new Set(trials.map(({ individualId }) => individualId))].map((id, place) => [id, place]),
  );
  const foldOf = ({ individualId }: LeaveOneOut): number => (places.get(individualId) ?? 0) % FOLDS;
  const known = { likely: 0, wronglyLikely: 0, possible: 0, unlikely: 0 };
  const absent = { likely: 0, possible: 0, unlikely: 0 };
  for (let fold = 0; fold < FOLDS; fold++) {
    const thresholds = thresholdsOf(trials.filter((trial) => foldOf(trial) !== fold));
    for (const { own, rival } of trials.filter((trial) => foldOf(trial) === fold)) {
      if (rival) absent[strengthOf(rival.score, thresholds)]++;
      if (!own) continue;
      const verdict = strengthOf(Math.max(own.score, rival?.score ?? -Infinity), thresholds);
      known[verdict === 'likely' && own.rank > 1 ? 'wronglyLikely' : verdict]++;
    }
  }
  return { known, absent };
}

export function evaluate(trials: LeaveOneOut[]): CheckResult {
  const resightings = trials.filter(({ own }) => own !== null);
  const resighted = new Set(resightings.map(({ individualId }) => individualId)).size;
  const isEnough =
    resightings.length >= MIN_RESIGHTINGS &&
    resighted > FOLDS / 2 &&
    rivalScores(trials).length >= MIN_RESIGHTINGS;
  return {
    encounters: trials.length,
    individuals: new Set(trials.map(({ individualId }) => individualId)).size,
    ranks: trials.flatMap(({ own }) => own?.rank ?? []).sort((a, b) => a - b),
    calibration: isEnough
      ? { thresholds: thresholdsOf(trials), resightings: resightings.length, ...measure(trials) }
      : null,
  };
}
