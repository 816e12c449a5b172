// A map that one stray track has made as wide as an ocean would otherwise project every bay on Earth.
import { geoArea } from 'd3-geo';
import type { MultiPolygon, Position } from 'geojson';

/** Degrees to either side of a position. */
export interface Patch {
  longitude: number;
  latitude: number;
  eastWest: number;
  northSouth: number;
}

/** With fewer corners, an island is a speck that no such map can show. */
const FEWEST_CORNERS = 6;

const apart = (from: number, to: number): number => 180 - Math.abs(180 - Math.abs(from - to));

/** Drops corners that lie within `step` degrees of the last one kept, except in the patches, where all stay. */
export function thinnedLand(land: MultiPolygon, step: number, exact: Patch[]): MultiPolygon {
  const isExact = (corner: Position): boolean =>
    exact.some(
      ({ longitude, latitude, eastWest, northSouth }) =>
        Math.abs(corner[1] - latitude) <= northSouth && apart(corner[0], longitude) <= eastWest,
    );
  function thinned(ring: Position[]): Position[][] {
    let [last, matters] = [ring[0], false];
    const kept = ring.filter((corner, index) => {
      const isNeeded = isExact(corner);
      matters ||= isNeeded;
      const isEnd = index === 0 || index === ring.length - 1;
      const isKept = isNeeded || isEnd || Math.abs(corner[1] - last[1]) + apart(corner[0], last[0]) >= step;
      if (isKept) last = corner;
      return isKept;
    });
    return kept.length > FEWEST_CORNERS ? [kept] : matters ? [ring] : [];
  }
  const coordinates = land.coordinates.flatMap(([shore, ...lakes]) => {
    const outer = thinned(shore);
    if (outer.length === 0) return [];
    // A narrow island can turn inside out, and would then cover the globe.
    const isSound = geoArea({ type: 'Polygon', coordinates: outer }) < Math.PI;
    return [isSound ? [...outer, ...lakes.flatMap(thinned)] : [shore, ...lakes]];
  });
  return { type: 'MultiPolygon', coordinates };
}
