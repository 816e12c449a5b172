// Tracks drawn in kilometres east and north of a place, for tests.
import { MINUTE, type LonLat, type Segment } from './fixes';
import type { Point } from './plane';
import { projectionAt } from './projection';

export function positionFrom(origin: LonLat, [east, north]: Point): LonLat {
  return projectionAt(origin).unproject([1000 * east, 1000 * north]);
}

/** A fix at each point, `minutes` apart. */
export function segmentFrom(origin: LonLat, start: string, points: Point[], minutes = 10): Segment {
  return points.map((point, index) => {
    const [longitude, latitude] = positionFrom(origin, point);
    return { longitude, latitude, time: Date.parse(start) + index * minutes * MINUTE };
  });
}

export function gpxOf(...segments: Segment[]): string {
  const points = (segment: Segment): string[] =>
    segment.map(({ longitude, latitude, time }) => {
      const stamp = time === null ? '' : `<time>${new Date(time).toISOString()}</time>`;
      return `<trkpt lat="${latitude.toFixed(7)}" lon="${longitude.toFixed(7)}">${stamp}</trkpt>`;
    });
  const body = segments.flatMap((segment) => ['<trkseg>', ...points(segment), '</trkseg>']);
  return ['<gpx version="1.1"><trk>', ...body, '</trk></gpx>'].join('\n');
}
