import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { geoArea, geoAzimuthalEquidistant, geoCentroid, geoDistance, geoPath } from 'd3-geo';
import type { MultiPolygon } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import { EARTH_RADIUS_KM } from '@/lib/marks/conflicts';
import { packagePath } from '../package-root';

type Position = [longitude: number, latitude: number];

/** A map in the units of an SVG. */
export interface Chart {
  width: number;
  height: number;
  land: string;
  dots: [x: number, y: number][];
  scale: { kilometres: number; length: number };
}

const [WIDTH, HEIGHT] = [480, 320];
/** The coastline is too coarse for a closer view. */
const LEAST_REACH_KM = 30;

let coast: Promise<MultiPolygon> | undefined;

async function loadCoast(): Promise<MultiPolygon> {
  const file = createRequire(packagePath('package.json')).resolve('world-atlas/land-10m.json');
  const world = JSON.parse(await readFile(file, 'utf8')) as Topology<{ land: GeometryCollection }>;
  const polygons = feature(world, world.objects.land).features.flatMap(
    ({ geometry }) => (geometry as MultiPolygon).coordinates,
  );
  // A few specks are wound the wrong way round, and would cover the whole globe.
  return {
    type: 'MultiPolygon',
    coordinates: polygons.filter((coordinates) => geoArea({ type: 'Polygon', coordinates }) < Math.PI),
  };
}

/** Centred on the positions, so it holds anywhere, also across the 180° meridian. */
export async function chartOf(positions: Position[]): Promise<Chart> {
  const centre = geoCentroid({ type: 'MultiPoint', coordinates: positions });
  const reach = Math.max(
    LEAST_REACH_KM / EARTH_RADIUS_KM,
    ...positions.map((position) => 1.25 * geoDistance(centre, position)),
  );
  const projection = geoAzimuthalEquidistant()
    .rotate([-centre[0], -centre[1]])
    .scale(HEIGHT / 2 / reach)
    .translate([WIDTH / 2, HEIGHT / 2])
    .clipExtent([
      [-2, -2],
      [WIDTH + 2, HEIGHT + 2],
    ]);
  const kilometres = 10 ** Math.floor(Math.log10(reach * EARTH_RADIUS_KM));
  return {
    width: WIDTH,
    height: HEIGHT,
    land: geoPath(projection).digits(1)(await (coast ??= loadCoast())) ?? '',
    dots: positions.map((position) => projection(position) ?? [0, 0]),
    scale: { kilometres, length: (kilometres / EARTH_RADIUS_KM) * projection.scale() },
  };
}
