// The world's shoreline in narrow strips of longitude, so that a question about one place reads only a few edges.
import type { Position } from 'geojson';
import type { LonLat } from './fixes';
import type { Bounds } from './plane';

const STRIPS_PER_DEGREE = 10;
const STRIPS = 360 * STRIPS_PER_DEGREE;

type Edge = [western: LonLat, eastern: LonLat];

const stripOf = (longitude: number): number => Math.floor((longitude + 180) * STRIPS_PER_DEGREE);

/** A strip beyond 180° is one from the other end, so many degrees away. */
function wrapped(strip: number): { index: number; shift: number } {
  const turns = Math.floor(strip / STRIPS);
  return { index: strip - turns * STRIPS, shift: 360 * turns };
}

export class Shore {
  /** Four numbers for each edge that enters the strip. */
  private readonly strips: Float32Array[];

  /** Lines that together outline the land, each running either way. */
  constructor(lines: Iterable<Position[]>) {
    const strips = Array.from({ length: STRIPS }, (): number[] => []);
    for (const line of lines)
      for (let corner = 1; corner < line.length; corner++) {
        const [from, to] = [line[corner - 1].map(Math.fround), line[corner].map(Math.fround)];
        // An edge takes the short way, which may be across 180°.
        to[0] -= 360 * Math.round((to[0] - from[0]) / 360);
        const [western, eastern] = from[0] < to[0] ? [from, to] : [to, from];
        for (let strip = stripOf(western[0]); strip <= stripOf(eastern[0]); strip++) {
          const { index, shift } = wrapped(strip);
          strips[index].push(western[0] - shift, western[1], eastern[0] - shift, eastern[1]);
        }
      }
    this.strips = strips.map((numbers) => Float32Array.from(numbers));
  }

  /** Those that may enter the bounds, in degrees. An edge can come twice. */
  edgesNear([west, south, east, north]: Bounds): Edge[] {
    const edges: Edge[] = [];
    for (let strip = stripOf(west); strip <= stripOf(east); strip++) {
      const { index, shift } = wrapped(strip);
      const numbers = this.strips[index];
      for (let at = 0; at < numbers.length; at += 4) {
        const [y1, y2] = [numbers[at + 1], numbers[at + 3]];
        if (Math.max(y1, y2) < south || Math.min(y1, y2) > north) continue;
        const [x1, x2] = [numbers[at] + shift, numbers[at + 2] + shift];
        if (x2 >= west && x1 <= east)
          edges.push([
            [x1, y1],
            [x2, y2],
          ]);
      }
    }
    return edges;
  }

  /** The North Pole is at sea, and so is whatever lies an even number of shores south of it. */
  seaAlong(longitude: number): (latitude: number) => boolean {
    const crossings = this.edgesNear([longitude, -90, longitude, 90])
      .filter(([, [x2]]) => longitude < x2)
      .map(([[x1, y1], [x2, y2]]) => y1 + ((longitude - x1) / (x2 - x1)) * (y2 - y1));
    return (latitude) => crossings.filter((crossing) => crossing > latitude).length % 2 === 0;
  }
}
