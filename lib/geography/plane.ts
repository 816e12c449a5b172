// Geometry in projected metres: x runs east and y north.

export type Point = [x: number, y: number];
export type Line = Point[];
export type Bounds = [west: number, south: number, east: number, north: number];

export const distance = (a: Point, b: Point): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);

export const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

export function lengthOf(line: Line): number {
  return line.reduce((length, point, index) => length + distance(line[index - 1] ?? point, point), 0);
}

export function boundsOf(points: Iterable<Point>, margin = 0): Bounds {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [west, east] = [Math.min(west, x), Math.max(east, x)];
    [south, north] = [Math.min(south, y), Math.max(north, y)];
  }
  return [west - margin, south - margin, east + margin, north + margin];
}

export function longerSide([west, south, east, north]: Bounds): number {
  return Math.max(east - west, north - south);
}

/** The square around the same middle whose side is `times` the longer side. */
export function squareAround(bounds: Bounds, times: number): Bounds {
  const [west, south, east, north] = bounds;
  return boundsOf([between([west, south], [east, north], 0.5)], (times * longerSide(bounds)) / 2);
}

function distanceToLeg(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  return distance(point, between(from, to, Math.max(0, Math.min(1, along))));
}

export function distanceToLines(point: Point, lines: Line[]): number {
  let least = Infinity;
  for (const line of lines) {
    for (let index = 0; index < line.length; index++) {
      least = Math.min(least, distanceToLeg(point, line[index], line[index + 1] ?? line[index]));
    }
  }
  return least;
}

/** Keeps both ends, and between them each point that lies at least `metres` from the last one kept. */
export function spaced(line: Line, metres: number): Line {
  let last = line[0];
  return line.filter((point, index) => {
    const isKept = index === 0 || index === line.length - 1 || distance(last, point) >= metres;
    if (isKept) last = point;
    return isKept;
  });
}

/** Douglas and Peucker's simplification: no point of the line is further than `tolerance` from the result. */
export function simplified(line: Line, tolerance: number): Line {
  const kept = new Set([0, line.length - 1]);
  const spans = [[0, line.length - 1]];
  for (const [first, last] of spans) {
    let [furthest, most] = [-1, tolerance];
    for (let index = first + 1; index < last; index++) {
      const off = distanceToLeg(line[index], line[first], line[last]);
      if (off > most) [furthest, most] = [index, off];
    }
    if (furthest < 0) continue;
    kept.add(furthest);
    spans.push([first, furthest], [furthest, last]);
  }
  return line.filter((_, index) => kept.has(index));
}

export type Region = (point: Point) => boolean;

/** What lies inside an odd number of the rings, however they are wound. Quick for many points on few rows. */
export function regionOf(rings: Line[]): Region {
  const rows = new Map<number, number[]>();
  function crossingsAt(y: number): number[] {
    const crossings = [];
    for (const ring of rings) {
      let from = ring[ring.length - 1];
      for (const to of ring) {
        if (from[1] > y !== to[1] > y)
          crossings.push(between(from, to, (y - from[1]) / (to[1] - from[1]))[0]);
        from = to;
      }
    }
    rows.set(y, crossings);
    return crossings;
  }
  return ([x, y]) => (rows.get(y) ?? crossingsAt(y)).reduce((odd, at) => (at < x ? !odd : odd), false);
}
