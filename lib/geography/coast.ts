import { geoBounds, geoPath } from 'd3-geo';
import type { MultiPolygon } from 'geojson';
import { range } from '@/lib/numerics/sum';
import { EARTH_RADIUS, type LonLat } from './fixes';
import { distance, longerSide, regionOf, type Bounds, type Line, type Point, type Region } from './plane';
import { geoProjectionAt, projectionAt } from './projection';
import { thinnedLand, type Patch } from './thinning';

/** Winton et al. grow the sea by this much, so that positions close inshore stay in it. */
export const SHORE_METRES = 350;

const WIDEST_ANGLE = 170;

const boxes = new WeakMap<MultiPolygon, [LonLat, LonLat][]>();

const eastward = (from: number, to: number): number => (to - from < 0 ? to - from + 360 : to - from);

/** The land masses that may come within `degrees` of the centre. Projecting all of the world takes a second. */
export function landNear(world: MultiPolygon, [longitude, latitude]: LonLat, degrees: number): MultiPolygon {
  const known =
    boxes.get(world) ?? world.coordinates.map((coordinates) => geoBounds({ type: 'Polygon', coordinates }));
  boxes.set(world, known);
  const poleward = Math.abs(latitude) + degrees;
  const across = poleward < 89 ? degrees / Math.cos((poleward * Math.PI) / 180) : 360;
  const coordinates = world.coordinates.filter((_, index) => {
    const [[west, south], [east, north]] = known[index];
    if (north < latitude - degrees || south > latitude + degrees) return false;
    const offset = eastward(west, longitude);
    return offset <= eastward(west, east) + across || offset >= 360 - across;
  });
  return { type: 'MultiPolygon', coordinates };
}

const METRES_PER_DEGREE = (EARTH_RADIUS * Math.PI) / 180;
/** A wider map shows its land in so many steps from side to side. */
const WIDE = { metres: 2_000_000, steps: 1500 };

/** All within `metres` of the points. */
export interface Surroundings {
  points: Point[];
  metres: number;
}

/** One for each square degree that has a point. */
function patchesOver({ points, metres }: Surroundings, centre: LonLat, margin: number): Patch[] {
  const { unproject } = projectionAt(centre);
  const patches = points.map((point): [string, Patch] => {
    const [longitude, latitude] = unproject(point).map(Math.round);
    // The projection shortens distances towards its rim.
    const scale = Math.sqrt(Math.max(0, 1 - (distance(point, [0, 0]) / (2 * EARTH_RADIUS)) ** 2));
    const northSouth = metres / scale / METRES_PER_DEGREE + 1 + margin;
    const eastWest = northSouth / Math.cos((Math.min(90, Math.abs(latitude) + northSouth) * Math.PI) / 180);
    return [`${longitude} ${latitude}`, { longitude, latitude, eastWest, northSouth }];
  });
  return [...new Map(patches).values()];
}

/** The outlines of the land within the bounds. If those are wide, they are coarse except where asked to be `exact`. */
export function landWithin(
  world: MultiPolygon,
  centre: LonLat,
  bounds: Bounds,
  exact: Surroundings = { points: [], metres: 0 },
): Line[] {
  const [west, south, east, north] = bounds;
  const reach = Math.hypot(Math.max(-west, east), Math.max(-south, north));
  const angle = (360 / Math.PI) * Math.asin(Math.min(1, reach / (2 * EARTH_RADIUS)));
  const projection = geoProjectionAt(centre)
    .clipAngle(Math.min(WIDEST_ANGLE, angle + 1))
    .clipExtent([
      [west, south],
      [east, north],
    ])
    .precision(10);
  const near = landNear(world, centre, angle + 1);
  const across = Math.min(longerSide(bounds), 4 * EARTH_RADIUS);
  const step = across / WIDE.steps / METRES_PER_DEGREE;
  const land = across > WIDE.metres ? thinnedLand(near, step, patchesOver(exact, centre, step)) : near;
  const rings: Line[] = [];
  const ignore = (): void => undefined;
  geoPath(projection, {
    moveTo: (x, y) => void rings.push([[x, y]]),
    lineTo: (x, y) => void rings[rings.length - 1].push([x, y]),
    beginPath: ignore,
    closePath: ignore,
    arc: ignore,
  })(land);
  return rings;
}

const SHORE_STEPS = range(0, 7).map((step) =>
  [Math.cos, Math.sin].map((axis) => Math.round(SHORE_METRES * axis((step * Math.PI) / 4))),
);

/** The sea, and the strip of land along it. */
export function waterBeside(land: Line[]): Region {
  const isLand = regionOf(land);
  return ([x, y]) => !isLand([x, y]) || SHORE_STEPS.some(([dx, dy]) => !isLand([x + dx, y + dy]));
}
