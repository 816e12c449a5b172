import { Random } from '@/lib/numerics/random';
import { type FinIdentity, randomFin } from '@/lib/simulation/fins/identity';

export const KINDS = ['shark', 'dolphin', 'smooth'] as const;
export type Kind = (typeof KINDS)[number];

// Far above the seeds of the training samples.
const FIRST_SEED = 900_000_000;
const SEEDS_PER_ANIMAL = 16;

/** A sequence of its own for each animal and purpose, so that an animal is the same in a population of any size. */
export function randomFor(animal: number, purpose: number): Random {
  return new Random(FIRST_SEED + animal * SEEDS_PER_ANIMAL + purpose);
}

/** Of every ten animals, five are sharks, four are dolphins and one is a shark without notches. */
export function kindOf(animal: number): Kind {
  if (animal % 10 === 9) return 'smooth';
  return animal % 2 === 0 ? 'shark' : 'dolphin';
}

export function finOf(animal: number): FinIdentity {
  const kind = kindOf(animal);
  const random = randomFor(animal, SEEDS_PER_ANIMAL - 1);
  if (kind === 'smooth') return { ...randomFin(random, { notches: 0 }), fraying: 0 };
  return randomFin(random, { falcate: kind === 'dolphin' });
}
