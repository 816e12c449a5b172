// Where a protected animal was seen is of use to poachers, so what leaves the team gives only a cell of a grid.

/** The sides of a cell that can be chosen, in degrees. */
export const GRIDS = [0.01, 0.1, 1] as const;
export type Grid = (typeof GRIDS)[number];
export const PUBLIC_GRID: Grid = 0.1;

const METRES_PER_DEGREE = 111_700; // The longest degree on the ellipsoid, so that no uncertainty is understated.

export interface Coordinates {
  latitude: number | null;
  longitude: number | null;
}

/** Moves a place to the centre of its cell. Random noise would average away over an animal's sightings; this does not. */
export function coarsen<Thing extends Coordinates>(thing: Thing, grid: Grid): Thing {
  const centre = (degrees: number | null, limit: number): number | null => {
    if (degrees === null) return null;
    // Rounded first, since 0.3 / 0.1 is just under 3.
    const cell = Math.min(Math.floor(Number((degrees / grid).toFixed(9))), Math.round(limit / grid) - 1);
    return Number(((cell + 0.5) * grid).toFixed(3));
  };
  return { ...thing, latitude: centre(thing.latitude, 90), longitude: centre(thing.longitude, 180) };
}

/** From a point to the farthest corner of its cell. Without a longitude, it lies halfway across. */
export function uncertaintyMetres(latitude: number, grid: Grid, longitude = grid / 2): number {
  const centre = coarsen({ latitude, longitude }, grid);
  const widest = Math.cos(((Math.abs(centre.latitude) - grid / 2) * Math.PI) / 180);
  const northSouth = grid / 2 + Math.abs(latitude - centre.latitude);
  const eastWest = grid / 2 + Math.abs(longitude - centre.longitude);
  return Math.ceil(METRES_PER_DEGREE * Math.hypot(northSouth, eastWest * widest));
}

/** "0.1° (about 11 km)" */
export const describeGrid = (grid: Grid): string => `${grid}° (about ${Math.round(111 * grid)} km)`;

export const coarseningNotice = (grid: Grid): string =>
  `Positions are coarsened to the centre of a grid cell of ${describeGrid(grid)}, or near a coast to one fixed point at sea in the cell.`;
