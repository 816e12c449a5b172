import { describeGrid, GRIDS } from '@/lib/formats/coarsening';

/** The options of a list, the coarsest first. */
export const COARSENED = GRIDS.toReversed().map(
  (grid) => [String(grid), `Coarsened to ${describeGrid(grid)}`] as const,
);

export const DETAILS = { '': 'Only with exact positions', keep: 'Always include', withhold: 'Never include' };
