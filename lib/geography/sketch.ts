// Tracks and encounters on a map, without a grid.
import type { MultiPolygon } from 'geojson';
import { sum } from '@/lib/numerics/sum';
import { gapWarnings } from './cautions';
import { landWithin } from './coast';
import type { Layout } from './layout';
import { clockWarnings, sceneEncounters, unplacedAmong, type Unplaced } from './outcome';
import { placer, type Met } from './placing';
import { boundsOf, lengthOf, longerSide } from './plane';
import { projectionAt, projectRing } from './projection';
import { routesOf } from './route';
import { sceneOf, surroundingsOf, type Scene } from './scene';

export interface Outing {
  layout: Layout;
  timeZone: string;
  /** Packed. At least one. */
  tracks: Uint8Array[];
  encounters: Met[];
}

export interface Sketch {
  scene: Scene;
  km: number;
  unplaced: Unplaced[];
  warnings: string[];
}

const LEAST_MARGIN_METRES = 1000;

export function sketchOf({ layout, timeZone, tracks, encounters }: Outing, world: MultiPolygon): Sketch {
  const { centre, routes } = routesOf([tracks], layout.gapMinutes);
  const projection = projectionAt(centre);
  const place = placer(projection, timeZone, 1000 * layout.offTrackKm);
  const outcomes = encounters.map((met) => ({ met, place: place(met, routes) }));
  const [{ lines }] = routes;
  const points = lines.flat();
  const bounds = boundsOf(points, Math.max(LEAST_MARGIN_METRES, longerSide(boundsOf(points)) / 8));
  return {
    scene: sceneOf({
      ...{ centre, bounds, tracks: lines, receivers: [], effort: null, mask: null },
      land: landWithin(world, centre, surroundingsOf(bounds)),
      outline: layout.outline?.flat().map((ring) => projectRing(ring, projection)) ?? [],
      encounters: sceneEncounters(outcomes),
    }),
    km: sum(lines, lengthOf) / 1000,
    unplaced: unplacedAmong(outcomes),
    warnings: [...clockWarnings(outcomes, timeZone), ...gapWarnings(routes, layout.gapMinutes)],
  };
}
