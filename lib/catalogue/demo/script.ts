import { Random } from '@/lib/numerics/random';
import type { Shot } from '@/lib/simulation/camera';
import {
  sightingOf,
  simulateFieldwork,
  type SimulatedAnimal,
  type SimulatedSighting,
  type SimulatedTrip,
} from '@/lib/simulation/fieldwork';
import type { FinIdentity } from '@/lib/simulation/fins/identity';
import { DEMO_PLAN } from './plan';

/** How far the team has got with a trip. */
export type Progress = 'identified' | 'proposed' | 'grouped' | 'uploaded';

export interface ScriptedSighting extends SimulatedSighting {
  time: string;
  latitude: number;
  longitude: number;
  tags: string | null;
  /** As it is by then. */
  fin: FinIdentity;
  shots: Shot[];
}

export interface ScriptedTrip extends Omit<SimulatedTrip, 'sightings'> {
  progress: Progress;
  hours: number;
  sightings: ScriptedSighting[];
}

const LAST_TRIPS: Progress[] = ['proposed', 'grouped', 'uploaded'];

/** The sites are invented; they lie off a real coast so that the map has one to show. */
const POSITIONS: Record<string, [latitude: number, longitude: number]> = {
  'North Reef': [38.23, -123.03],
  'Seal Rock': [37.97, -122.99],
  'Outer Bank': [38.06, -123.2],
};

const TAGGED_ONE_IN = 3;
const DAMAGED_ONE_IN = 8;
const NEW_NOTCH = { position: 0.72, width: 0.07, depth: 0.04, slant: 0, skew: 0, bluntness: 1.2 };

const clock = (second: number): string => new Date(second * 1000).toISOString().slice(11, 19);

/** The simulated fieldwork, with its last trips left unfinished so that work waits at every step. */
export function demoScript(seed: number): ScriptedTrip[] {
  const { animals, trips } = simulateFieldwork({ ...DEMO_PLAN, seed });
  const [random, drift] = [new Random(seed + 1), new Random(seed + 2)];
  const finished = trips.length - LAST_TRIPS.length;

  // The trap that review exists for: a newcomer met twice, and proposed as new both times.
  const met = new Set(
    trips.slice(0, finished + 1).flatMap(({ sightings }) => sightings.map(({ animal }) => animal)),
  );
  const newcomer = animals.find((animal) => !met.has(animal) && animal.grade !== 'C');
  if (newcomer) {
    const meetings = [13, 16].map((hour) => ({
      ...sightingOf(newcomer, hour * 60, random),
      conditions: 'good' as const,
    }));
    trips[finished].sightings.push(...meetings);
  }

  function finOf(animal: SimulatedAnimal, tripIndex: number): FinIdentity {
    const isDamaged =
      animal.grade !== 'C' && animals.indexOf(animal) % DAMAGED_ONE_IN === 0 && tripIndex >= trips.length / 2;
    return isDamaged ? { ...animal.fin, notches: [...animal.fin.notches, NEW_NOTCH] } : animal.fin;
  }

  const scripted = trips.map((trip, index): ScriptedTrip => {
    const progress = index < finished ? 'identified' : LAST_TRIPS[index - finished];
    const sightings = trip.sightings.map((sighting, place): ScriptedSighting => {
      const { animal, conditions, minuteOfDay } = sighting;
      const [fin, number] = [finOf(animal, index), animals.indexOf(animal)];
      const shoot = (frame: number, changes: Partial<Shot> = {}): Shot => {
        const takenAt = `${trip.date}T${clock(minuteOfDay * 60 + frame * 9)}`;
        return { fin, conditions, takenAt, seed: random.seed(), ...changes };
      };
      const burst =
        progress === 'uploaded'
          ? [shoot(1, place === 1 ? { fin: null } : { conditions: place % 2 ? 'good' : 'poor' })]
          : [];
      const [latitude, longitude] = POSITIONS[trip.site].map((degrees) =>
        Number(drift.normal(degrees, 0.004).toFixed(4)),
      );
      const tags =
        progress === 'identified' && number % TAGGED_ONE_IN === 0 ? `Acoustic ${4100 + number}` : null;
      return {
        ...sighting,
        fin,
        latitude,
        longitude,
        tags,
        time: clock(minuteOfDay * 60),
        shots: [shoot(0), ...burst],
      };
    });
    return { ...trip, progress, sightings, hours: drift.integer(8, 16) / 2 };
  });
  const inVain: ScriptedTrip = {
    date: `${DEMO_PLAN.seasons[1]}-08-30`,
    site: 'Outer Bank',
    seaState: 4,
    hours: 3,
    progress: 'identified',
    sightings: [],
  };
  return [...scripted, inVain];
}

export interface Truth {
  total: number;
  recognisable: number;
}

export function truthOf({ seed, populationSize }: { seed: number; populationSize: number }): Truth {
  const { animals } = simulateFieldwork({ ...DEMO_PLAN, seed, populationSize });
  return { total: animals.length, recognisable: animals.filter(({ grade }) => grade !== 'C').length };
}
