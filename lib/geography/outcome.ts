// What became of each encounter, for the map and for the list of those left out.
import { spellDateTime } from '@/lib/wording';
import { UNPLACED, type Met, type Placed, type Reason, type Unplaceable } from './placing';
import type { SceneEncounter } from './scene';

export interface Placement<Trip = unknown> {
  met: Met;
  place: Placed<Trip> | Unplaceable;
}

export interface Unplaced extends Omit<Met, 'position'> {
  reason: Reason;
  /** The reason as a sentence. */
  why: string;
}

export function kilometres(metres: number): string {
  return `${(metres / 1000).toLocaleString('en', { maximumFractionDigits: metres < 1000 ? 2 : 1 })} km`;
}

function explain({ reason, offMetres }: Unplaceable): string {
  return offMetres ? `Its position is ${kilometres(offMetres)} from the track.` : `${UNPLACED[reason]}.`;
}

export function unplacedAmong(outcomes: Placement[]): Unplaced[] {
  return outcomes.flatMap(({ met: { encounterId, number, individual, date, time }, place }) =>
    'reason' in place
      ? { encounterId, number, individual, date, time, reason: place.reason, why: explain(place) }
      : [],
  );
}

export function sceneEncounters(outcomes: Placement[]): SceneEncounter[] {
  return outcomes.flatMap(({ met, place }): SceneEncounter | [] => {
    if (!place.point) return [];
    const label = [`Encounter ${met.number}`, met.individual, spellDateTime(met)].filter(Boolean).join(', ');
    const placed = 'reason' in place ? 'left out' : place.byTime ? 'by time' : 'by position';
    return { at: place.point, label, placed };
  });
}

const LONGEST_LAG_METRES = 1000;

/** Encounters with both a position and a time show whether the cameras' clocks agree with the GPS. */
export function clockWarnings(outcomes: Placement[], timeZone: string): string[] {
  const lags = outcomes.flatMap(({ met, place }) =>
    'reason' in place || place.byTime || met.time === null ? [] : (place.lagMetres ?? Infinity),
  );
  const late = lags.filter((metres) => metres > LONGEST_LAG_METRES).length;
  const missed = outcomes.some(({ place }) => 'reason' in place && place.reason === 'time not on track');
  const reliesOnClocks = missed || outcomes.some(({ place }) => 'byTime' in place && place.byTime);
  if (!reliesOnClocks || 2 * late <= lags.length) return [];
  return [
    `The clocks disagree: at the time of ${late} of the ${lags.length} encounters that have both a position and a time, the boat was elsewhere. Those placed by time are then misplaced too. Check the cameras’ clocks and the study’s time zone (${timeZone}).`,
  ];
}
