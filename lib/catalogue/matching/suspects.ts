import { UNCALIBRATED, type Thresholds } from './calibration';
import { ownScores, rivalScores, type LeaveOneOut } from './trial';

/** With an encounter: it fits its individual badly. Without: the two individuals may be one. */
export interface Suspect {
  individualId: string;
  lookalikeId: string | null;
  encounterId: string | null;
  weight: number;
}

/** The same for a pair either way round, and for a misfit whoever its lookalike is. */
export function suspectKey({ individualId, lookalikeId, encounterId }: Omit<Suspect, 'weight'>): string {
  return encounterId ? `${encounterId} in ${individualId}` : [individualId, lookalikeId].sort().join(' and ');
}

const median = (ascending: number[]): number => ascending[ascending.length >> 1];

export function findSuspects(trials: LeaveOneOut[], calibrated: Thresholds | undefined): Suspect[] {
  // The very errors sought here distort the tails from which the thresholds come, but hardly the medians.
  const midway = (median(ownScores(trials)) + median(rivalScores(trials))) / 2;
  const bar = calibrated ? Math.min(calibrated.likely, midway) : UNCALIBRATED.likely;

  const misfits = trials.flatMap(({ encounterId, individualId, own, rival }): Suspect[] => {
    if (!own || !rival || own.rank === 1 || own.score > bar) return [];
    const lookalikeId = rival.score > bar ? rival.individualId : null;
    return [{ encounterId, individualId, lookalikeId, weight: rival.score - own.score }];
  });

  // One misfiled encounter makes two individuals look alike, though they are not.
  const misfiled = new Set(
    misfits.flatMap(({ encounterId, lookalikeId }) => (lookalikeId ? encounterId : [])),
  );
  const pairs = new Map<string, Suspect>();
  for (const { encounterId, individualId, rival } of trials) {
    if (!rival || rival.score <= bar || misfiled.has(encounterId) || misfiled.has(rival.encounterId))
      continue;
    const pair = { individualId, lookalikeId: rival.individualId, encounterId: null, weight: rival.score };
    if (pair.weight > (pairs.get(suspectKey(pair))?.weight ?? -Infinity)) pairs.set(suspectKey(pair), pair);
  }
  return [...pairs.values(), ...misfits];
}
