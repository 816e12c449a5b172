import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { geoArea } from 'd3-geo';
import type { MultiPolygon, Position } from 'geojson';
import { feature, transform } from 'topojson-client';
import type { GeometryCollection, MultiPolygon as ArcPolygons, Topology } from 'topojson-specification';
import { Shore } from '@/lib/geography/shore';
import { packagePath } from './package-root';
import { perProcess } from './per-process';

type Atlas = Topology<{ land: GeometryCollection }>;

function atlasFile(): string {
  // Not imported, or the pages' bundler would replace the path with a module's number.
  const { createRequire } = process.getBuiltinModule('node:module');
  return createRequire(packagePath('package.json')).resolve('world-atlas/land-10m.json');
}

let coast: Promise<MultiPolygon> | undefined;

async function loadCoast(): Promise<MultiPolygon> {
  const world = JSON.parse(await readFile(atlasFile(), 'utf8')) as Atlas;
  const polygons = feature(world, world.objects.land).features.flatMap(
    ({ geometry }) => (geometry as MultiPolygon).coordinates,
  );
  // A few specks are wound the wrong way round, and would cover the whole globe.
  return {
    type: 'MultiPolygon',
    coordinates: polygons.filter((coordinates) => geoArea({ type: 'Polygon', coordinates }) < Math.PI),
  };
}

/** The world's land at 1:10 million, from Natural Earth. */
export function worldCoast(): Promise<MultiPolygon> {
  return (coast ??= loadCoast());
}

/** A stretch at a time, since the whole coast as GeoJSON would add much to an export's memory. */
function* stretchesOfShore(): Generator<Position[]> {
  const world = JSON.parse(readFileSync(atlasFile(), 'utf8')) as Atlas;
  const inDegrees = transform(world.transform ?? null);
  for (const { arcs } of world.objects.land.geometries as ArcPolygons[])
    for (const arc of arcs.flat(2))
      yield world.arcs[arc < 0 ? ~arc : arc].map((step, index) => inDegrees(step, index > 0));
}

/** The same coast, in the compact form that tells sea from land. */
export const worldShore = (): Shore => perProcess('shore', () => new Shore(stretchesOfShore()));
