// The demo's geography. The sites are invented; they lie off a real coast so that the map has one to show.
import type { Waters } from '@/lib/simulation/boat';
import { metresBetween, type LonLat } from '@/lib/geography/fixes';
import type { Layout } from '@/lib/geography/layout';

export const SITES: Record<string, LonLat> = {
  'North Reef': [-123.1, 38.21],
  'Seal Rock': [-123.08, 37.99],
  'Outer Bank': [-123.21, 38.09],
};

/** Every animal has its activity centre in here, for life. */
export const HOME: Waters = { west: -123.26, south: 37.94, east: -123, north: 38.26 };
/** The boat keeps off the headland. */
export const SEARCHED: Waters = { ...HOME, east: -123.035 };
export const SIGMA_METRES = 4000;

/** With the animals' home as the state space, a spatial estimate is of the same population as the others. */
export const DEMO_LAYOUT: Partial<Layout> = {
  outline: [
    [
      [
        [HOME.west, HOME.south],
        [HOME.east, HOME.south],
        [HOME.east, HOME.north],
        [HOME.west, HOME.north],
      ],
    ],
  ],
};

export function siteNear(position: LonLat): string {
  const away = (site: string): number => metresBetween(position, SITES[site]);
  return Object.keys(SITES).reduce((nearest, site) => (away(site) < away(nearest) ? site : nearest));
}
