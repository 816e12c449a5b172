import type { Random } from '@/lib/numerics/random';

/** Lengths are in fin heights, and angles in degrees above the direction of the tail. */
export interface FinShape {
  baseLength: number;
  /** How far behind the front of the base the tip lies, as a share of the base. */
  sweep: number;
  tipRadius: number;
  /** The outline's direction at the front of the base, into the tip, out of it, and at the rear. */
  angles: readonly [number, number, number, number];
}

export interface Notch {
  /** From 0 at the tip to 1 at the base; negative on the leading edge. */
  position: number;
  width: number;
  depth: number;
  /** How far the cut slants along the edge for each unit of depth. A large slant leaves an overhang. */
  slant: number;
  /** 1 is a V. Larger values round the cut and then square it; smaller ones leave a cusp between two lobes. */
  bluntness: number;
  /** From -1 to 1: how much longer the lower side of the cut is than the upper. */
  skew: number;
}

/** All that stays the same between two photos of one animal. */
export interface FinIdentity {
  falcate: boolean;
  shape: FinShape;
  notches: Notch[];
  /** The size of the fine fraying between the notches. */
  fraying: number;
  /** The size of the slow waves that even a smooth fin has along both edges. */
  waviness: number;
  /** The share of the fin's height that is missing at the tip. */
  lostTip: number;
  /** Decides the fraying and the pigment. */
  seed: number;
}

/** Spreads evenly over orders of magnitude. */
export function logUniform(random: Random, low: number, high: number): number {
  return low * (high / low) ** random.next();
}

function triangularShape(random: Random): FinShape {
  const baseLength = random.uniform(0.85, 1.25);
  const sweep = random.uniform(0.62, 1.08);
  const rise = (Math.atan2(1, baseLength * sweep) * 180) / Math.PI;
  return {
    baseLength,
    sweep,
    tipRadius: random.uniform(0.02, 0.1),
    angles: [
      rise + random.uniform(-4, 14),
      rise - random.uniform(8, 36),
      -(random.uniform(68, 95) + 55 * (sweep - 0.62)),
      -random.uniform(30, 90),
    ],
  };
}

function falcateShape(random: Random): FinShape {
  const sweep = random.uniform(0.6, 0.98);
  return {
    baseLength: random.uniform(1.15, 1.9),
    sweep,
    tipRadius: random.uniform(0.04, 0.12),
    angles: [
      random.uniform(20, 55),
      random.uniform(10, 38),
      -(random.uniform(85, 115) + 100 * (sweep - 0.6)),
      -random.uniform(8, 45),
    ],
  };
}

export function randomNotch(random: Random, deep = false): Notch {
  const depth = deep ? logUniform(random, 0.03, 0.2) : logUniform(random, 0.004, 0.026);
  const bluntness = random.chance(0.55) ? logUniform(random, 0.4, 1) : logUniform(random, 1, 3);
  const openness = deep ? logUniform(random, 0.7, 3) : logUniform(random, 1.4, 7);
  return {
    position: random.uniform(0.02, 0.95),
    width: (depth * openness) / Math.min(bluntness, 1),
    depth,
    slant: random.normal(0, 0.5),
    bluntness,
    skew: random.uniform(-0.7, 0.7),
  };
}

/** A shark's triangular fin unless `falcate` asks for a dolphin's. */
export function randomFin(
  random: Random,
  options: { notches?: number; falcate?: boolean } = {},
): FinIdentity {
  const { falcate = false, notches: count = falcate ? random.integer(2, 9) : random.integer(9, 28) } =
    options;
  const notches = Array.from({ length: count }, () =>
    randomNotch(random, random.chance(falcate ? 0.08 : 0.015)),
  );
  if (count > 0 && random.chance(0.12)) notches[0].position *= -0.6;
  return {
    falcate,
    shape: falcate ? falcateShape(random) : triangularShape(random),
    notches,
    fraying: logUniform(random, 0.5, 2) * (falcate || count < 3 ? 0.0005 : 0.0012),
    waviness: logUniform(random, 0.0008, 0.003),
    lostTip: count > 0 && random.chance(0.06) ? random.uniform(0.04, 0.2) : 0,
    seed: random.seed(),
  };
}

/** The same animal after another injury. */
export function withNewNotch(random: Random, fin: FinIdentity): FinIdentity {
  return { ...fin, notches: [...fin.notches, randomNotch(random, random.chance(0.25))] };
}
