// The whole way from tracks and encounters to a spatial model's data.
import type { MultiPolygon } from 'geojson';
import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import type { MaskCell, SpatialData } from '@/lib/estimation/spatial/data';
import { sum } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import { capturesOf } from './captures';
import { gapWarnings, groundWarnings, scaleWarnings, type Sizes } from './cautions';
import { landWithin, waterBeside } from './coast';
import { effortOf, type Effort, type Secondary } from './effort';
import type { LonLat } from './fixes';
import { cellAt } from './grid';
import { usualBufferMetres, usualCellMetres, type Layout } from './layout';
import { clockWarnings, sceneEncounters, unplacedAmong, type Unplaced } from './outcome';
import { placer, type Met } from './placing';
import { boundsOf, longerSide, type Point } from './plane';
import { projectionAt, projectRing } from './projection';
import { routesOf } from './route';
import { sceneOf, surroundingsOf, type Scene } from './scene';
import { strayWarnings } from './strays';
import { areaInside, bufferAround, maskMetresFor, maskOf } from './state-space';

export interface MapInput {
  layout: Layout;
  timeZone: string;
  /** At least one, in order of date, each with at least one packed track. `files` are the tracks' names. */
  trips: { surveyId: string; date: string; occasion: string; tracks: Uint8Array[]; files?: string[] }[];
  /** Those that count, each with the surveys that it may have been on. */
  encounters: (Met & { surveyIds: string[] })[];
  receivers: { name: string; position: LonLat; inArray: boolean }[];
}

export interface Laid {
  data: Omit<SpatialData, 'telemetry' | 'factors'>;
  /** The label of each primary occasion. */
  occasions: string[];
  trips: Secondary[];
  scene: Scene;
  sizes: Sizes;
  /** The state space under wider buffers. If density changes on them, the buffer was too narrow. */
  widerMasks: { bufferKm: number; mask: MaskCell[] }[];
  unplaced: Unplaced[];
  /** Of the encounters on the grid: those placed by time, and those that repeat a capture. */
  byTime: number;
  repeats: number;
  warnings: string[];
}

const WIDER_BY = [1.5, 2];

function totalEffort({ detectors, usage }: Effort, size: number): Scene['effort'] {
  const rows = groupBy(usage, ({ detector }) => detector);
  const cells = detectors.map(({ id, x, y }) => ({
    at: [x, y] as Point,
    km: Math.round(100 * sum(rows.get(id) ?? [], ({ effortKm }) => effortKm ?? 0)) / 100,
    visits: sum(rows.get(id) ?? [], ({ K }) => K),
  }));
  return { size, cells };
}

export function laySpace(fieldwork: MapInput, world: MultiPolygon): Laid {
  const { layout, timeZone, trips, encounters, receivers } = fieldwork;
  const { centre, routes } = routesOf(
    trips.map(({ tracks }) => tracks),
    layout.gapMinutes,
  );
  const projection = projectionAt(centre);
  const ways = new Map(trips.map((trip, index) => [trip.surveyId, { ...trip, ...routes[index] }]));
  const tracks = routes.flatMap(({ lines }) => lines);
  const trackPoints = tracks.flat();
  const polygons = layout.outline?.map((rings) => rings.map((ring) => projectRing(ring, projection)));
  const outline = polygons?.flat() ?? [];
  const inside = polygons && areaInside(polygons);

  const across = Math.min(
    longerSide(boundsOf(trackPoints)),
    polygons ? longerSide(boundsOf(outline.flat())) : Infinity,
  );
  const cellMetres = layout.cellKm === null ? usualCellMetres(across) : Math.round(1000 * layout.cellKm);
  const effort = effortOf(
    [...ways.values()],
    cellMetres,
    (cell) => !inside || inside.within(cell, cellMetres).length > 0,
  );
  const searched = effort.detectors.map(({ x, y }): Point => [x, y]);
  if (searched.length === 0) {
    throw new InputError(
      'No track enters the polygon. Use a buffer instead, or a polygon around the tracks. In GeoJSON, longitude comes before latitude.',
    );
  }

  const place = placer(projection, timeZone, 1000 * layout.offTrackKm);
  const placed = encounters.map((met) => {
    const tracked = met.surveyIds.flatMap((id) => ways.get(id) ?? []);
    return { met, place: place(met, tracked, met.surveyIds.length - tracked.length) };
  });
  const { captures, outcomes, repeats, spread } = capturesOf(placed, effort);

  const buffer =
    layout.bufferKm === null ? usualBufferMetres(spread, across, cellMetres) : 1000 * layout.bufferKm;
  if (!inside && buffer < cellMetres) {
    throw new InputError('The buffer is narrower than a cell. Widen it, or choose smaller cells.');
  }
  const area = inside ?? bufferAround(searched, buffer);
  const maskMetres = maskMetresFor(area, cellMetres);
  const bounds = inside ? boundsOf(outline.flat(), maskMetres) : boundsOf(searched, buffer + maskMetres);
  const land = landWithin(world, centre, surroundingsOf(bounds), {
    points: searched,
    metres: (inside ? Math.SQRT2 * longerSide(bounds) : Math.max(...WIDER_BY) * buffer) + maskMetres,
  });
  const isWater = waterBeside(layout.removeLand ? land : []);
  const mask = maskOf(area, isWater, maskMetres);
  const onGrid = new Set(searched.map((point) => cellAt(point, cellMetres)));
  const isSearched = (point: Point): boolean => onGrid.has(cellAt(point, cellMetres));

  const sizes = { cellMetres, maskMetres, bufferMetres: inside ? null : buffer, spread };
  const unplaced = unplacedAmong(outcomes);
  const { occasions, detectors, usage } = effort;
  return {
    data: { primaries: occasions.length, detectors, usage, captures, mask },
    ...{ occasions, trips: effort.trips, sizes, unplaced, repeats },
    byTime: outcomes.filter((outcome) => 'byTime' in outcome.place && outcome.place.byTime).length,
    widerMasks: (inside ? [] : WIDER_BY).map((times) => ({
      bufferKm: Math.round(times * buffer) / 1000,
      mask: maskOf(bufferAround(searched, times * buffer), isWater, maskMetres),
    })),
    scene: sceneOf({
      ...{ centre, bounds, land, tracks, outline },
      encounters: sceneEncounters(outcomes),
      receivers: receivers.map(({ position, ...rest }) => ({ ...rest, at: projection.project(position) })),
      effort: totalEffort(effort, cellMetres),
      mask: { size: maskMetres, points: mask.map(({ x, y }) => [x, y]) },
    }),
    warnings: [
      ...strayWarnings(
        [...ways.values()].map((way) => ({ ...way, points: way.lines.flat().filter(isSearched) })),
      ),
      ...(unplaced.length > 0
        ? [`Left out of the spatial data: ${count(unplaced.length, 'encounter')} with no place on the grid.`]
        : []),
      ...clockWarnings(outcomes, timeZone),
      ...gapWarnings(routes, layout.gapMinutes),
      ...groundWarnings(trackPoints.filter(isSearched), isWater),
      ...scaleWarnings(captures, sizes),
    ],
  };
}
