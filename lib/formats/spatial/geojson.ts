// The polygons of a GeoJSON file (RFC 7946), as QGIS, geojson.io and R's sf write it.
import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { sum } from '@/lib/numerics/sum';
import type { LonLat } from '@/lib/geography/fixes';
import type { Outline } from '@/lib/geography/layout';
import { projectedLength } from '@/lib/geography/projection';
import { count } from '@/lib/wording';
import { decodeText } from '../text';

export const MOST_CORNERS = 50_000;
/** Once long edges are cut into steps to be projected. */
const MOST_POINTS = 2 * MOST_CORNERS;
const MOST_BYTES = 50 * 2 ** 20;
const DEEPEST_NESTING = 8;

const EXPORT_AGAIN = 'Export the polygon as GeoJSON in longitude and latitude (WGS 84, EPSG:4326).';
/** WGS 84, and the national datums within a few metres of it. */
const IN_DEGREES = /CRS:?8[34]$|\D(4326|4979|4269|4258|4283|7844|4167)$/i;

const rings = z.array(z.array(z.array(z.number()).min(2)));

const node = z.looseObject({
  type: z.string(),
  crs: z
    .object({ properties: z.object({ name: z.string() }) })
    .nullish()
    .catch(null),
  features: z.array(z.unknown()).optional(),
  geometries: z.array(z.unknown()).optional(),
});

class Unreadable extends Error {}

function polygonsIn(value: unknown, depth: number): number[][][][] {
  const { data } = node.safeParse(value);
  if (!data || depth > DEEPEST_NESTING) return [];
  const system = data.crs?.properties.name;
  if (system && !IN_DEGREES.test(system)) throw new Unreadable(`is in the system "${system.slice(0, 60)}"`);
  if (data.type !== 'Polygon' && data.type !== 'MultiPolygon') {
    return (data.features ?? data.geometries ?? [data.geometry]).flatMap((part) =>
      polygonsIn(part, depth + 1),
    );
  }
  const polygons = z.array(rings).safeParse(data.type === 'Polygon' ? [data.coordinates] : data.coordinates);
  if (!polygons.success) throw new Unreadable('has a polygon whose corners are not pairs of numbers');
  return polygons.data.filter(({ length }) => length > 0);
}

/** Longitudes up to 360 occur in files of the Pacific. */
function cornerOf([longitude, latitude]: number[]): LonLat {
  if (Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90) return [longitude, latitude];
  const isSwapped = Math.abs(longitude) <= 90 && Math.abs(latitude) <= 180;
  throw new Unreadable(
    `has a corner at ${longitude}, ${latitude}, ${isSwapped ? 'with latitude before longitude' : 'which is not in degrees'}`,
  );
}

/** Without the last corner, which repeats the first. */
function ringOf(positions: number[][]): LonLat[] {
  const ring = positions.map(cornerOf);
  if (new Set(ring.map(String)).size < 3) throw new Unreadable('has a polygon with fewer than three corners');
  return String(ring[0]) === String(ring.at(-1)) ? ring.slice(0, -1) : ring;
}

export function outlineOf(geojson: unknown, name: string): Outline {
  try {
    const outline = polygonsIn(geojson, 0).map((polygon) => polygon.map(ringOf));
    if (outline.length === 0) throw new Unreadable('has no polygon: points and lines enclose nothing');
    const corners = outline.flat(2).length;
    if (corners > MOST_CORNERS) {
      throw new InputError(
        `${name} has ${count(corners, 'corner')}. Simplify it to ${count(MOST_CORNERS, 'corner')} at most.`,
      );
    }
    if (sum(outline.flat(), projectedLength) > MOST_POINTS)
      throw new Unreadable('has edges that together go many times round the Earth');
    return outline;
  } catch (error) {
    throw error instanceof Unreadable ? new InputError(`${name} ${error.message}. ${EXPORT_AGAIN}`) : error;
  }
}

export function readOutline(bytes: Uint8Array, name: string): Outline {
  if (bytes.length > MOST_BYTES)
    throw new InputError(
      `${name} is over the limit of ${MOST_BYTES / 2 ** 20} MB. Export the polygon alone, simplified.`,
    );
  let geojson: unknown;
  try {
    geojson = JSON.parse(decodeText(bytes));
  } catch {
    throw new InputError(`${name} is not GeoJSON, or is damaged. ${EXPORT_AGAIN}`);
  }
  return outlineOf(geojson, name);
}
