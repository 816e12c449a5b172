// Lambert's azimuthal equal-area projection, centred on the study. It keeps areas, so densities are true, and
// it has no zones: neither the equator nor the 180° meridian is a seam.
import { geoAzimuthalEqualArea, geoCentroid, type GeoProjection } from 'd3-geo';
import { sum } from '@/lib/numerics/sum';
import { EARTH_RADIUS, type LonLat } from './fixes';
import { between, type Line, type Point } from './plane';

export interface Projection {
  project: (position: LonLat) => Point;
  unproject: (point: Point) => LonLat;
}

export function geoProjectionAt([longitude, latitude]: LonLat): GeoProjection {
  return geoAzimuthalEqualArea()
    .rotate([-longitude, -latitude])
    .scale(EARTH_RADIUS)
    .translate([0, 0])
    .reflectY(true);
}

export function projectionAt(centre: LonLat): Projection {
  const projection = geoProjectionAt(centre);
  return {
    project: (position) => projection(position) ?? [NaN, NaN],
    unproject: (point) => projection.invert?.(point) ?? [NaN, NaN],
  };
}

/** To a tenth of a degree, so that one more trip seldom shifts the grid. */
export function centreOf(positions: LonLat[]): LonLat {
  const [longitude, latitude] = geoCentroid({ type: 'MultiPoint', coordinates: positions });
  return [Math.round(10 * longitude) / 10 + 0, Math.round(10 * latitude) / 10 + 0];
}

/** As PROJ, and so QGIS and R's sf, name it. */
export function projString([longitude, latitude]: LonLat): string {
  return `+proj=laea +lon_0=${longitude} +lat_0=${latitude} +R=${EARTH_RADIUS} +units=m`;
}

const DEGREES_PER_STEP = 0.1;

/** An edge is straight in degrees, as in GeoJSON, and takes the shorter way round the globe. */
function edgesOf(ring: LonLat[]): { from: LonLat; to: LonLat; steps: number }[] {
  return ring.map((from, index) => {
    const [longitude, latitude] = ring[(index + 1) % ring.length];
    const to: LonLat = [longitude - 360 * Math.round((longitude - from[0]) / 360), latitude];
    const degrees = Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
    return { from, to, steps: Math.ceil(degrees / DEGREES_PER_STEP) };
  });
}

/** How many points `projectRing` would give. */
export const projectedLength = (ring: LonLat[]): number => sum(edgesOf(ring), ({ steps }) => steps);

export function projectRing(ring: LonLat[], { project }: Projection): Line {
  return edgesOf(ring).flatMap(({ from, to, steps }) =>
    Array.from({ length: steps }, (_, step) => project(between(from, to, step / steps))),
  );
}
