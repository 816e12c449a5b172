import { mean } from '@/lib/numerics/moments';
import { clamp, mix } from '../geometry/series';
import { alignEdges } from './align';
import { marksAgreement } from './marks';
import type { Query } from './query';
import { roughnessOf } from './roughness';
import { fitShape } from './shape';
import { type DescribedFin, outlineOf } from './signature';

// Neighbouring stretches overlap, so their summed evidence counts each notch many times.
const EDGE_WEIGHT = 1 / 20;
// Halving the misfit counts the same at any size: smooth fins differ by little, and supple ones never fit closely.
const SHAPE_WEIGHT = 6;
// Rough traces fit less well even when they are of one fin. `roughness` is of both leading edges together.
const misfitAllowed = (roughness: number): number => 1.4 * (roughness + 0.01) ** 0.27;
// Smooth fins are all somewhat alike, and ragged ones are not. It is 0 for an ordinary dolphin.
const rarity = (roughness: number): number => 1.5 + clamp(Math.log(roughness + 0.01), -3.5, 0);
const MARKS_WEIGHT = 1.2;
// Light hides marks so often that their absence says nothing. Up to here, agreement is chance.
const MARKS_BY_CHANCE = 3;
// A chance likeness seldom holds in a second pair of photos, while a true one does.
const SUPPORT_SHARE = 0.25;

/** It depends on the two photos alone, so it means the same in a catalogue of any size. */
export function scoreOf({ fin, scales, roughness, spots }: Query, candidate: DescribedFin): number {
  const { evidence, pairings } = alignEdges(scales, candidate.descriptors);
  const { closeWarp, misfit } = fitShape(fin, candidate, pairings);
  const { leading, trailing } = roughnessOf(candidate);
  const theirs = { outline: outlineOf(candidate), marks: candidate.marks };
  const marks = fin.facing === candidate.facing ? marksAgreement(spots, theirs, closeWarp()) : 0;
  return (
    EDGE_WEIGHT * evidence -
    SHAPE_WEIGHT * Math.log(misfit / misfitAllowed(roughness.leading + leading)) +
    rarity(Math.max(roughness.trailing, trailing)) +
    MARKS_WEIGHT * Math.max(0, marks - MARKS_BY_CHANCE)
  );
}

/** Of one animal, from the scores of its best pairs of photos, best first. */
export function pooledScore([best, ...others]: readonly number[]): number {
  return others.length === 0 ? best : mix(best, mean(others), SUPPORT_SHARE);
}
