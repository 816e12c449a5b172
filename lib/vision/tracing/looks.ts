// The three ways in which the finder looks at a photo: over all of it, closely at a suspect, and at what is around that.
import { overlap, overlapShare } from '../geometry/box';
import { type Box, boundsOf } from '../geometry/curve';
import { clamp, indexOfMax } from '../geometry/series';
import type { Network } from '../networks/network';
import type { RgbImage } from '../types';
import { mapFins } from './fin-maps';
import { type RoughOutline, roughOutlines } from './rough-outline';

export const SMALLEST_FIN_PIXELS = 24;
const SURVEY_LEVEL = 0.3;
// A faint or blurred fin shows better when it is small, but is then outlined less exactly.
const CLOSE_SIDES = [160, 104, 64];
const CLOSE_LEVEL = 0.5;
const CLEAR_CONFIDENCE = 0.85;
const CLOSE_MARGIN = 1.3;
const MOST_ZOOMS = 3;
const WIDE_SIDE = 96;
export const WIDE_MARGIN = 3;

/** A square around a fin with some water to spare, moved and cut to stay within the photo. */
export function closeUp(fin: Box, image: RgbImage, margin = CLOSE_MARGIN): Box {
  const side = margin * Math.max(fin.width, fin.height, SMALLEST_FIN_PIXELS);
  const [width, height] = [Math.min(side, image.width), Math.min(side, image.height)];
  return {
    left: clamp(fin.left + (fin.width - width) / 2, 0, image.width - width),
    top: clamp(fin.top + (fin.height - height) / 2, 0, image.height - height),
    width,
    height,
  };
}

/** What may be fins in a region, the likeliest first. */
export function survey(finder: Network, image: RgbImage, region: Box, side: number): RoughOutline[] {
  const maps = mapFins(finder, image, region, { side, twice: side <= CLOSE_SIDES[0] });
  return roughOutlines(maps, SURVEY_LEVEL).sort((a, b) => b.confidence - a.confidence);
}

/** Crops to a suspected fin and looks again, until the crop fits what is found in it. */
function zoomIn(finder: Network, image: RgbImage, suspect: Box, side: number): RoughOutline | null {
  let [expected, outline]: [Box, RoughOutline | null] = [suspect, null];
  for (let zoom = 0; zoom < MOST_ZOOMS; zoom++) {
    const maps = mapFins(finder, image, closeUp(expected, image), { side, twice: true });
    const outlines = roughOutlines(maps, CLOSE_LEVEL);
    if (outlines.length === 0) return null;
    outline = outlines[indexOfMax(outlines.map(({ points }) => overlapShare(boundsOf(points), expected)))];
    const found = boundsOf(outline.points);
    if (overlapShare(found, expected) > 0.7) break;
    expected = found;
  }
  return outline;
}

export function lookCloser(finder: Network, image: RgbImage, suspect: Box): RoughOutline | null {
  let best: RoughOutline | null = null;
  for (const side of CLOSE_SIDES) {
    const outline = zoomIn(finder, image, suspect, side);
    if (outline && outline.confidence > (best?.confidence ?? 0)) best = outline;
    if (best && best.confidence >= CLEAR_CONFIDENCE) break;
  }
  return best;
}

/**
 * How likely it is that a fin's tip lies in the box, judged with what is around it. From close by, a wing
 * or a fluke is shaped like a fin. It costs a tenth of a close look.
 */
export function tipInContext(finder: Network, image: RgbImage, box: Box): number {
  const region = closeUp(box, image, WIDE_MARGIN);
  const { tip, toPhoto } = mapFins(finder, image, region, { side: WIDE_SIDE, twice: false });
  const within = closeUp(box, image);
  return tip.values.reduce((most, probability, cell) => {
    if (probability <= most) return most;
    const [left, top] = toPhoto([cell % tip.width, Math.floor(cell / tip.width)]);
    return overlap(within, { left, top, width: 1, height: 1 }) > 0 ? probability : most;
  }, 0);
}
