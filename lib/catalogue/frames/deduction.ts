// Works out which fin of a frame is whose, from what the rows say. A wrong fin under a confirmed ID misleads every later
// search, so whatever is in doubt is left to a person.
import { groupBy } from '@/lib/collections';
import type { BoxHint, FinHint, PlaceHint } from '@/lib/formats/sightings/fin-hints';
import { areaOf, overlap, overlapShare } from '@/lib/vision/geometry/box';
import { boundsOf, type Box } from '@/lib/vision/geometry/curve';
import type { FinTrace } from '@/lib/vision/types';

/** Of a fin's bounds, the share that has to be in a box. A tight box cuts off the fin's base. */
const INSIDE = 0.6;
/** Of several fins in a box, one that fills this share of it, and twice as much as any other, is the one meant. */
const FILLING = 0.4;

interface Size {
  width: number;
  height: number;
}

export interface FrameFin {
  id: string;
  bounds: Box;
  doubtful: boolean;
  /** Nobody has put it in an encounter or set it aside. */
  isFree: boolean;
}

export interface Claimant {
  id: string;
  hint: FinHint | null;
}

export interface Frame extends Size {
  /** The traced ones, the main fin first. */
  fins: FrameFin[];
  /** How many are known to be in it, with those whose fin is settled. */
  animals: number;
}

export const boundsOfFin = ({ leadingEdge, trailingEdge }: FinTrace): Box =>
  boundsOf([...leadingEdge, ...trailingEdge]);

/** In pixels, and within the photo. One that lies outside it has no area. */
export function boxIn(photo: Size, hint: BoxHint): Box {
  const [across, down] = hint.unit === 'fraction' ? [photo.width, photo.height] : [1, 1];
  const within = (value: number, limit: number): number => Math.round(Math.max(0, Math.min(limit, value)));
  const [left, top] = [within(hint.left * across, photo.width), within(hint.top * down, photo.height)];
  return {
    ...{ left, top },
    width: within((hint.left + hint.width) * across, photo.width) - left,
    height: within((hint.top + hint.height) * down, photo.height) - top,
  };
}

export const isInside = (fin: Box, box: Box): boolean => overlap(fin, box) > INSIDE * areaOf(fin);

function finsInBox(frame: Frame, hint: BoxHint): FrameFin[] {
  const box = boxIn(frame, hint);
  const inside = frame.fins.filter(({ bounds }) => isInside(bounds, box));
  const fill = ({ bounds }: FrameFin): number => overlapShare(bounds, box);
  const [best, next] = inside.toSorted((a, b) => fill(b) - fill(a));
  if (next && fill(best) >= Math.max(FILLING, 2 * fill(next))) return [best];
  // A crop with one animal's name is like a photo with it, and means its main fin.
  return frame.animals === 1 ? inside.slice(0, 1) : inside;
}

/** Counting is safe only if no fin was missed or made up, and if none stands right behind another. */
function finsInPlace({ fins, animals }: Frame, { from, nth }: PlaceHint, fewest: number): FrameFin[] {
  const isComplete = fins.length === fewest || (animals === 1 && fins.length === Math.max(2, fewest));
  if (!isComplete || fins.some(({ doubtful }) => doubtful && fins.length > 1)) return [];
  const middleOf = ({ bounds }: FrameFin): number => bounds.left + bounds.width / 2;
  const inOrder = fins.toSorted((a, b) => (middleOf(a) - middleOf(b)) * (from === 'right' ? -1 : 1));
  if (from === 'middle' && fins.length !== 3) return [];
  const fin = inOrder[from === 'middle' ? 1 : nth - 1];
  const isAbreast = (other: FrameFin): boolean =>
    other !== fin &&
    Math.abs(middleOf(other) - middleOf(fin)) < Math.min(other.bounds.width, fin.bounds.width) / 2;
  return fins.some(isAbreast) ? [] : [fin];
}

const fewestFinsFor = ({ hint }: Claimant): number =>
  !hint || 'unit' in hint ? 0 : hint.from === 'middle' ? 3 : hint.nth;

/** The id of each claimant's fin. One that is missing has to be asked about. */
export function deduceFins(frame: Frame, claimants: Claimant[]): Map<string, string> {
  const fewest = Math.max(frame.animals, ...claimants.map(fewestFinsFor));
  const hinted = claimants.flatMap(({ id, hint }) => {
    const fins = hint && ('unit' in hint ? finsInBox(frame, hint) : finsInPlace(frame, hint, fewest));
    return fins ? { id, fins } : [];
  });
  const deduced = new Map<string, string>();
  const isLeft = ({ id, isFree }: FrameFin): boolean => isFree && ![...deduced.values()].includes(id);

  // A calf's box can lie within its mother's, which then holds one fin more only until the calf has its own.
  for (let before = -1; deduced.size > before;) {
    before = deduced.size;
    const certain = hinted
      .map(({ id, fins }) => ({ id, fins: fins.filter(isLeft) }))
      .filter(({ id, fins }) => !deduced.has(id) && fins.length === 1);
    for (const [finId, rivals] of groupBy(certain, ({ fins }) => fins[0].id))
      if (rivals.length === 1) deduced.set(rivals[0].id, finId);
  }

  const [rest, left] = [claimants.filter(({ id }) => !deduced.has(id)), frame.fins.filter(isLeft)];
  if (rest.length === 1 && left.length === 1 && !rest[0].hint && !left[0].doubtful)
    deduced.set(rest[0].id, left[0].id);
  return deduced;
}
