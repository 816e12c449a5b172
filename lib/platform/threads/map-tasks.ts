import { geoAzimuthalEquidistant, geoCentroid, geoDistance, geoPath } from 'd3-geo';
import { fileInMemory } from '@/lib/formats/input-file';
import { readOutline } from '@/lib/formats/spatial/geojson';
import type { LogOptions } from '@/lib/formats/table/log';
import { readChosenTrack, type ChosenTrack } from '@/lib/formats/tracks/chosen';
import { EARTH_RADIUS_KM } from '@/lib/marks/conflicts';
import { landNear } from '@/lib/geography/coast';
import type { LonLat } from '@/lib/geography/fixes';
import { laySpace, type MapInput, type Laid } from '@/lib/geography/spatial-data';
import type { Outline } from '@/lib/geography/layout';
import { sketchOf, type Outing, type Sketch } from '@/lib/geography/sketch';
import { worldCoast } from '../coastline';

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

/** Centred on the positions, so it holds anywhere, also across the 180° meridian. */
export async function chartOf(positions: LonLat[]): Promise<Chart> {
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
  const toCorner = (((reach * 180) / Math.PI) * Math.hypot(WIDTH + 4, HEIGHT + 4)) / HEIGHT;
  const kilometres = 10 ** Math.floor(Math.log10(reach * EARTH_RADIUS_KM));
  return {
    width: WIDTH,
    height: HEIGHT,
    land: geoPath(projection).digits(1)(landNear(await worldCoast(), centre, toCorner)) ?? '',
    dots: positions.map((position) => projection(position) ?? [0, 0]),
    scale: { kilometres, length: (kilometres / EARTH_RADIUS_KM) * projection.scale() },
  };
}

export async function layGrid(fieldwork: MapInput): Promise<Laid> {
  return laySpace(fieldwork, await worldCoast());
}

export async function sketchTracks(outing: Outing): Promise<Sketch> {
  return sketchOf(outing, await worldCoast());
}

interface Upload {
  bytes: Uint8Array;
  name: string;
}

export function readOutlineFile({ bytes, name }: Upload): Outline {
  return readOutline(bytes, name);
}

export function readTrackFile({ bytes, name, dateOrder }: Upload & LogOptions): Promise<ChosenTrack> {
  return readChosenTrack(fileInMemory(bytes, name), { dateOrder });
}
