// Decides where the finder looks, and which of the things that it sees are fins.
import { areaOf, mostlyShared, overlapShare } from '../geometry/box';
import { type Box, boundsOf, centreOf, distance, encloses } from '../geometry/curve';
import { indexOfMax } from '../geometry/series';
import type { Network } from '../networks/network';
import type { RgbImage } from '../types';
import { SMALLEST_FIN_PIXELS, WIDE_MARGIN, closeUp, lookCloser, survey, tipInContext } from './looks';
import type { RoughOutline } from './rough-outline';

// The finder knows fins from 8 to 150 pixels tall, so these cover a faint close crop and a distant fin.
const SURVEY_SIDES = [96, 192, 512];
const NEIGHBOURS_SIDE = 192;
const MOST_LOOKS_PER_SURVEY = 12;
// The same for a box that a person drew.
const BOX_SIDES = [96, 160, 288];
const MOST_LOOKS_PER_BOX_SURVEY = 3;
// In a wide look: what a suspect needs to be looked at closely, and then to be a fin.
const [LEAST_SUSPICION, LEAST_IN_CONTEXT] = [0.3, 0.4];
// Nobody crops a photo to a wave, so there a faint or mutilated fin gets the benefit of the doubt.
const [LEAST_BELIEF, LEAST_BELIEF_IN_A_CROP] = [0.66, 0.45];
// Beside a fin three times its size, a doubtful one is usually foam.
const [DWARFED_AT, LEAST_BELIEF_IF_DWARFED] = [3, 0.85];

interface Found extends RoughOutline {
  box: Box;
  /** The mean of the close look's confidence and the wide one's. */
  belief: number;
}

/** A photo that has been cropped to its fin holds no distant one. */
const fillsPhoto = (box: Box, { width, height }: RgbImage): boolean => areaOf(box) > 0.3 * width * height;

/** Around a tall, narrow fin there may be much water and still too little to judge it by. */
const hasContext = (box: Box, { width, height }: RgbImage): boolean =>
  Math.max(box.width / width, box.height / height) < 0.45;

function examine(finder: Network, image: RgbImage, suspect: Box): Found | null {
  if (hasContext(suspect, image) && tipInContext(finder, image, suspect) < LEAST_SUSPICION) return null;
  const outline = lookCloser(finder, image, suspect);
  if (!outline) return null;
  const box = boundsOf(outline.points);
  if (box.height < SMALLEST_FIN_PIXELS) return null;
  const inContext = hasContext(box, image) ? tipInContext(finder, image, box) : outline.confidence;
  const belief = (outline.confidence + inContext) / 2;
  return inContext >= LEAST_IN_CONTEXT ? { ...outline, box, belief } : null;
}

/** Boxes would not do: a calf's fin often lies within the box of its mother's. */
function isPartOf({ points, tipIndex }: RoughOutline, fin: Found): boolean {
  const gap = distance(points[tipIndex], fin.points[fin.tipIndex]);
  return gap < 0.1 * fin.box.height || encloses(fin.points, centreOf(points));
}

const prominenceOf = ({ box, belief }: Found): number => box.height * belief ** 4;
const mostProminentFirst = (a: Found, b: Found): number => prominenceOf(b) - prominenceOf(a);

/** Of two readings of one fin, the more prominent stays. */
function withFin(fins: Found[], found: Found): Found[] {
  const same = fins.filter((fin) => isPartOf(found, fin) || isPartOf(fin, found));
  if (same.some((fin) => prominenceOf(fin) >= prominenceOf(found))) return fins;
  return [...fins.filter((fin) => !same.includes(fin)), found];
}

/** Every fin in a photo, the main one first: the largest, allowing for how sure the finder is of each. */
export function locateFins(finder: Network, image: RgbImage): RoughOutline[] {
  let fins: Found[] = [];
  const doubtful: Found[] = [];
  function search(region: Box, side: number): void {
    if (fins.some(({ box }) => fillsPhoto(box, image))) return;
    for (const suspect of survey(finder, image, region, side).slice(0, MOST_LOOKS_PER_SURVEY)) {
      if (fins.some((fin) => isPartOf(suspect, fin))) continue;
      const found = examine(finder, image, boundsOf(suspect.points));
      if (!found) continue;
      if (found.belief >= LEAST_BELIEF) fins = withFin(fins, found);
      else if (found.belief >= LEAST_BELIEF_IN_A_CROP && fillsPhoto(found.box, image)) doubtful.push(found);
    }
  }
  for (const side of SURVEY_SIDES)
    search({ left: 0, top: 0, width: image.width, height: image.height }, side);
  // From afar, a fin that touches another seems part of it.
  for (const { box } of fins.filter((fin) => hasContext(fin.box, image)))
    search(closeUp(box, image, WIDE_MARGIN), NEIGHBOURS_SIDE);

  if (fins.length === 0) return doubtful.sort(mostProminentFirst).slice(0, 1);
  fins.sort(mostProminentFirst);
  return fins.filter(
    ({ box, belief }) => belief >= LEAST_BELIEF_IF_DWARFED || DWARFED_AT * box.height > fins[0].box.height,
  );
}

/** The fin that a box was drawn around, tightly or loosely. A person has seen one there, so any outline will do. */
export function locateWithin(finder: Network, image: RgbImage, region: Box): RoughOutline | null {
  const isWithin = ({ points }: RoughOutline): boolean => mostlyShared(boundsOf(points), region);
  const suspects = BOX_SIDES.flatMap((side) =>
    survey(finder, image, closeUp(region, image), side).filter(isWithin).slice(0, MOST_LOOKS_PER_BOX_SURVEY),
  );
  const outlines = [region, ...suspects.map(({ points }) => boundsOf(points))]
    .flatMap((suspect) => lookCloser(finder, image, suspect) ?? [])
    .filter(isWithin);
  const merits = outlines.map(
    ({ points, confidence }) => confidence ** 2 * overlapShare(boundsOf(points), region),
  );
  return outlines.at(indexOfMax(merits)) ?? null;
}
