// Reads the outlines of fins off the finder's maps.
import { mean } from '@/lib/numerics/moments';
import {
  type Curve,
  type Point,
  boundsOf,
  distance,
  encloses,
  nearestIndex,
  resampleEvery,
  smoothCurve,
} from '../geometry/curve';
import { indexOfMax } from '../geometry/series';
import { signedArea, contours } from '../image/contours';
import type { FinMaps } from './fin-maps';
import { followRidge } from './ridge';

/** A fin as the finder network sees it, good to about a hundredth of its height. */
export interface RoughOutline {
  /** Clockwise in the photo: up the left edge, over the tip and down the right. */
  points: Point[];
  tipIndex: number;
  facing: 'left' | 'right';
  confidence: number;
}

// Where the outline is less like an edge than this, it is the waterline or the animal's back.
const EDGE_LEVEL = 0.35;
const TIP_LEVEL = 0.3;
const SOUND_CONFIDENCE = 0.6;
const MOST_REGIONS = 30;
const FEWEST_EDGE_POINTS = 4;
// In cells.
const TIP_REACH = 2;

/** The start of `way` for as long as it is, on balance, an edge. Short gaps are bridged. */
function whileOnEdge(way: Curve, maps: FinMaps): Point[] {
  let balance = 0;
  const balances = way.map(
    (point) => (balance += maps.leadingEdge.sample(point) + maps.trailingEdge.sample(point) - EDGE_LEVEL),
  );
  return way.slice(0, indexOfMax(balances) + 1);
}

/** From the two ways down from a tip, in cells. */
function outlineOf(ways: Record<'left' | 'right', Curve>, maps: FinMaps): RoughOutline | null {
  const [left, right] = [whileOnEdge(ways.left, maps), whileOnEdge(ways.right, maps)];
  if (Math.min(left.length, right.length) < FEWEST_EDGE_POINTS) return null;

  const support = (leading: Curve, trailing: Curve): number[] => [
    mean(leading.map((point) => maps.leadingEdge.sample(point))),
    mean(trailing.map((point) => maps.trailingEdge.sample(point))),
  ];
  const [ifLeft, ifRight] = [mean(support(left, right)), mean(support(right, left))];
  return {
    points: [...left.toReversed(), ...right.slice(1)].map(maps.toPhoto),
    tipIndex: left.length - 1,
    facing: ifLeft > ifRight ? 'left' : 'right',
    confidence: Math.sqrt(Math.max(ifLeft, ifRight) * maps.tip.sample(left[0])),
  };
}

function aroundRegion(region: Curve, maps: FinMaps): RoughOutline | null {
  const ring = resampleEvery([...region, region[0]], 0.5).slice(1);
  const tipAt = indexOfMax(ring.map((point) => maps.tip.sample(point) - 1e-4 * point[1]));
  const clockwise = [...ring.slice(tipAt), ...ring.slice(0, tipAt + 1)];
  // The edges part at the base, which keeps either from running on round into the other.
  const lowest = indexOfMax(clockwise.map(([, y]) => y));
  return outlineOf({ left: clockwise.slice(lowest).reverse(), right: clockwise.slice(0, lowest + 1) }, maps);
}

function downFromTip(tip: Point, tips: Point[], maps: FinMaps): RoughOutline | null {
  const others = tips.filter((other) => other !== tip);
  const [leading, trailing] = [maps.leadingEdge, maps.trailingEdge].map((edge) => {
    const way = followRidge(edge, tip, EDGE_LEVEL, others);
    return way.length < 2 ? way : resampleEvery(smoothCurve(way, 1), 0.5);
  });
  const facesLeft = signedArea([...leading.toReversed(), ...trailing]) > 0;
  return outlineOf(facesLeft ? { left: leading, right: trailing } : { left: trailing, right: leading }, maps);
}

function holds(region: Curve, tip: Point): boolean {
  return encloses(region, tip) || distance(region[nearestIndex(region, tip)], tip) < TIP_REACH;
}

/**
 * A lone fin is outlined around its region, which holds even where the finder cannot tell its edges apart.
 * Fins that overlap share a region, so they are taken as `followed` down from their own tips.
 */
function outlinesIn(region: Curve, followed: RoughOutline[], maps: FinMaps): RoughOutline[] {
  const around = aroundRegion(region, maps);
  const sound = followed.filter(({ confidence }) => confidence > SOUND_CONFIDENCE);
  if (!around || sound.length > 1) return followed;
  const { top, height } = boundsOf(around.points);
  // Then the region takes in a fin whose tip is out of view, or the body of another animal.
  const isBetter = ({ points, confidence }: RoughOutline): boolean =>
    boundsOf(points).top > top + 0.2 * height || confidence > around.confidence + 0.05;
  return sound.some(isBetter) ? sound : [around];
}

/** Whatever is a fin with a probability over `level`, or has a tip. */
export function roughOutlines(maps: FinMaps, level: number): RoughOutline[] {
  const tips = maps.tip.peaks(TIP_LEVEL, TIP_REACH);
  const regions = contours(maps.fin, level).slice(0, MOST_REGIONS);
  const followed = (isWanted: (tip: Point) => boolean): RoughOutline[] =>
    tips.filter(isWanted).flatMap((tip) => downFromTip(tip, tips, maps) ?? []);
  return [
    ...regions.flatMap((region) =>
      outlinesIn(
        region,
        followed((tip) => holds(region, tip)),
        maps,
      ),
    ),
    ...followed((tip) => !regions.some((region) => holds(region, tip))),
  ];
}
