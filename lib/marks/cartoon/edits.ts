import { distance, nearestIndex, resampleEvery, type Point } from '@/lib/vision/geometry/curve';
import { clamp } from '@/lib/vision/geometry/series';
import type { Mark } from '../vocabulary';
import { FRAME, type Drawing, type Element, type Stamp, type Stroke } from './drawing';
import { tidy } from './outline';

export const ERASER_RADIUS = 18;
const STAMP_RADIUS = 26;
const SMALLEST_STAMP = 10;
const STEP = 3;

export const withinFrame = ([x, y]: Point): Point =>
  tidy([clamp(x, 0, FRAME.width), clamp(y, 0, FRAME.height)]);

const withElements = (drawing: Drawing, elements: Element[]): Drawing => ({ ...drawing, elements });

/** Even steps, so that the eraser and the selection never slip between two points. */
const evened = (path: Point[]): Point[] => (path.length > 1 ? resampleEvery(path, STEP).map(tidy) : path);

const gapTo = (points: readonly Point[], place: Point): number =>
  distance(points[nearestIndex(points, place)], place);

export function penned(drawing: Drawing, path: Point[]): Drawing {
  return withElements(drawing, [...drawing.elements, { kind: 'pen', points: evened(path) }]);
}

/** A click stamps at the usual size, turned away from the fin's middle. A drag from the mark's centre gives its size and direction. */
export function stamped(drawing: Drawing, mark: Mark, at: Point, towards: Point): Drawing {
  const reach = distance(at, towards);
  const turn = Math.round((Math.atan2(towards[1] - at[1], towards[0] - at[0]) * 180) / Math.PI);
  const size =
    reach < SMALLEST_STAMP
      ? { radius: STAMP_RADIUS, turn: at[0] < FRAME.width / 2 ? 180 : 0 }
      : { radius: Math.min(FRAME.height / 2, Math.round(reach)), turn };
  const stamp: Stamp = { kind: 'stamp', mark, at, ...size };
  return withElements(drawing, [...drawing.elements, stamp]);
}

function cut(stroke: Stroke, isErased: (point: Point) => boolean): Stroke[] {
  if (!stroke.points.some(isErased)) return [stroke];
  const pieces: Point[][] = [[]];
  for (const point of stroke.points) {
    if (isErased(point)) pieces.push([]);
    else pieces[pieces.length - 1].push(point);
  }
  return pieces.filter(({ length }) => length > 1).map((points) => ({ ...stroke, points }));
}

/** Cuts strokes where the path crosses them, and removes the stamps that it touches. */
export function erased(drawing: Drawing, path: Point[]): Drawing {
  const swept = path.length > 1 ? resampleEvery(path, ERASER_RADIUS / 2) : path;
  return withElements(
    drawing,
    drawing.elements.flatMap((element): Element[] => {
      if (element.kind !== 'stamp') return cut(element, (point) => gapTo(swept, point) <= ERASER_RADIUS);
      return gapTo(swept, element.at) <= Math.max(element.radius, ERASER_RADIUS) ? [] : [element];
    }),
  );
}

/** The index of the topmost stamp or pen stroke there, or -1. The fin's edge stays where it is. */
export function elementAt({ elements }: Drawing, place: Point): number {
  return elements.findLastIndex((element) =>
    element.kind === 'stamp'
      ? distance(element.at, place) <= Math.max(element.radius, ERASER_RADIUS)
      : element.kind === 'pen' && gapTo(element.points, place) <= ERASER_RADIUS,
  );
}

export function moved(drawing: Drawing, index: number, from: Point, to: Point): Drawing {
  const shift = ([x, y]: Point): Point => withinFrame([x + to[0] - from[0], y + to[1] - from[1]]);
  const element = drawing.elements[index];
  const shifted =
    element.kind === 'stamp'
      ? { ...element, at: shift(element.at) }
      : { ...element, points: element.points.map(shift) };
  return withElements(drawing, drawing.elements.with(index, shifted));
}

export function without(drawing: Drawing, index: number): Drawing {
  return withElements(drawing, drawing.elements.toSpliced(index, 1));
}
