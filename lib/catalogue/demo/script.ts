import { Random } from '@/lib/numerics/random';
import type { Shot } from '@/lib/simulation/camera';
import {
  sightingOf,
  simulateFieldwork,
  type SimulatedSighting,
  type SimulatedTrip,
} from '@/lib/simulation/fieldwork';

import { DEMO_PLAN } from './plan';

/** How far the team has got with a trip. */
export type Progress = 'identified' | 'proposed' | 'grouped' | 'uploaded';

export interface ScriptedTrip extends Omit<SimulatedTrip, 'sightings'> {
  progress: Progress;
  sightings: (SimulatedSighting & { time: string; shots: Shot[] })[];
}

const LAST_TRIPS: Progress[] = ['proposed', 'grouped', 'uploaded'];

const clock = (second: number): string => new Date(second * 1000).toISOString().slice(11, 19);

/** The simulated fieldwork, with its last trips left unfinished so that work waits at every step. */
export function demoScript(seed: number): ScriptedTrip[] {
  const { animals, trips } = simulateFieldwork({ ...DEMO_PLAN, seed });
  const random = new Random(seed + 1);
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

  return trips.map((trip, index) => {
    const progress = index < finished ? 'identified' : LAST_TRIPS[index - finished];
    const sightings = trip.sightings.map((sighting, place) => {
      const { animal, conditions, minuteOfDay } = sighting;
      const shoot = (frame: number, changes: Partial<Shot> = {}): Shot => {
        const takenAt = `${trip.date}T${clock(minuteOfDay * 60 + frame * 9)}`;
        return { fin: animal.fin, conditions, takenAt, seed: random.seed(), ...changes };
      };
      const burst =
        progress === 'uploaded'
          ? [shoot(1, place === 1 ? { fin: null } : { conditions: place % 2 ? 'good' : 'poor' })]
          : [];
      return { ...sighting, time: clock(minuteOfDay * 60), shots: [shoot(0), ...burst] };
    });
    return { ...trip, progress, sightings };
  });
}

export interface Truth {
  total: number;
  recognisable: number;
}

export function truthOf({ seed, populationSize }: { seed: number; populationSize: number }): Truth {
  const { animals } = simulateFieldwork({ ...DEMO_PLAN, seed, populationSize });
  return { total: animals.length, recognisable: animals.filter(({ grade }) => grade !== 'C').length };
}
