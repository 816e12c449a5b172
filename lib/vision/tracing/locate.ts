import { type Box, boundsOf } from '../geometry/curve';
import { clamp, indexOfMax } from '../geometry/series';
import { contours } from '../image/contours';
import type { Network } from '../networks/network';
import type { RgbImage } from '../types';
import { mapFins } from './fin-maps';
import { type RoughOutline, roughOutline } from './rough-outline';

// The finder knows fins from 11 to 150 pixels tall, so these cover a faint close crop and a distant fin.
const SURVEY_SIDES = [96, 192, 448];
const SURVEY_LEVEL = 0.3;
const MOST_LOOKS_PER_SURVEY = 8;
// A faint fin shows better when it is small, but is then outlined less exactly.
const CLOSE_SIDES = [160, 104];
const CLEAR_CONFIDENCE = 0.85;
const CLOSE_MARGIN = 1.3;
const MOST_ZOOMS = 3;
const SMALLEST_FIN_PIXELS = 24;
const LEAST_CONFIDENCE = 0.6;
// Beside a better fin, a doubtful one is usually a wave or a wing.
const LEAST_CONFIDENCE_OF_OTHERS = 0.78;

function area({ width, height }: Box): number {
  return width * height;
}

function overlap(a: Box, b: Box): number {
  const width = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const height = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return Math.max(width, 0) * Math.max(height, 0);
}

function likeness(a: Box, b: Box): number {
  return overlap(a, b) / (area(a) + area(b) - overlap(a, b));
}

function mostlyShared(a: Box, b: Box): boolean {
  return overlap(a, b) > 0.6 * Math.min(area(a), area(b));
}

/** A square around a fin with some water to spare, moved and cut to stay within the photo. */
function closeUp(fin: Box, image: RgbImage): Box {
  const side = CLOSE_MARGIN * Math.max(fin.width, fin.height, SMALLEST_FIN_PIXELS);
  const [width, height] = [Math.min(side, image.width), Math.min(side, image.height)];
  return {
    left: clamp(fin.left + (fin.width - width) / 2, 0, image.width - width),
    top: clamp(fin.top + (fin.height - height) / 2, 0, image.height - height),
    width,
    height,
  };
}

/** Crops to a suspected fin and looks again, until the crop fits what is found in it. */
function zoomIn(finder: Network, image: RgbImage, suspect: Box, side: number): RoughOutline | null {
  let [expected, outline]: [Box, RoughOutline | null] = [suspect, null];
  for (let zoom = 0; zoom < MOST_ZOOMS; zoom++) {
    const maps = mapFins(finder, image, closeUp(expected, image), { side, twice: true });
    const regions = contours(maps.fin, 0.5);
    if (regions.length === 0) return null;
    const fits = regions.map((region) => likeness(boundsOf(region.map(maps.toPhoto)), expected));
    outline = roughOutline(regions[indexOfMax(fits)], maps);
    if (!outline) return null;
    const found = boundsOf(outline.points);
    if (likeness(found, expected) > 0.7) break;
    expected = found;
  }
  return outline;
}

function lookCloser(finder: Network, image: RgbImage, suspect: Box): RoughOutline | null {
  let best: RoughOutline | null = null;
  for (const side of CLOSE_SIDES) {
    const outline = zoomIn(finder, image, suspect, side);
    if (outline && outline.confidence > (best?.confidence ?? 0)) best = outline;
    if (best && best.confidence >= CLEAR_CONFIDENCE) break;
  }
  return best;
}

function survey(finder: Network, image: RgbImage, region: Box, side: number): Box[] {
  const maps = mapFins(finder, image, region, { side, twice: side <= CLOSE_SIDES[0] });
  return contours(maps.fin, SURVEY_LEVEL)
    .slice(0, MOST_LOOKS_PER_SURVEY)
    .map((region) => boundsOf(region.map(maps.toPhoto)));
}

/** Every fin in a photo, the main one first: the largest, allowing for how sure the finder is of each. */
export function locateFins(finder: Network, image: RgbImage): RoughOutline[] {
  const whole = { left: 0, top: 0, width: image.width, height: image.height };
  let fins: { outline: RoughOutline; box: Box; prominence: number }[] = [];
  for (const side of SURVEY_SIDES) {
    // No other fin worth tracing fits in a close crop, and it is the commonest kind of photo.
    if (fins.some(({ box }) => area(box) > 0.3 * image.width * image.height)) break;
    for (const suspect of survey(finder, image, whole, side)) {
      if (fins.some(({ box }) => overlap(box, suspect) > 0.6 * area(suspect))) continue;
      const outline = lookCloser(finder, image, suspect);
      if (!outline || outline.confidence < LEAST_CONFIDENCE) continue;
      const box = boundsOf(outline.points);
      if (box.height < SMALLEST_FIN_PIXELS) continue;
      const prominence = box.height * outline.confidence ** 4;
      if (fins.some((fin) => mostlyShared(fin.box, box) && fin.prominence >= prominence)) continue;
      fins = [...fins.filter((fin) => !mostlyShared(fin.box, box)), { outline, box, prominence }];
    }
  }
  return fins
    .sort((a, b) => b.prominence - a.prominence)
    .map(({ outline }) => outline)
    .filter(({ confidence }, i) => i === 0 || confidence >= LEAST_CONFIDENCE_OF_OTHERS);
}

/** The fin that a box was drawn around, tightly or loosely. */
export function locateWithin(finder: Network, image: RgbImage, region: Box): RoughOutline | null {
  for (const suspect of [region, ...survey(finder, image, region, CLOSE_SIDES[0])]) {
    const outline = lookCloser(finder, image, suspect);
    if (outline && mostlyShared(boundsOf(outline.points), region)) return outline;
  }
  return null;
}
