/** Where and how hard the team searched, as arrays: t counts primaries from 0, j detectors and g mask cells. */
import { InputError } from '@/lib/errors';
import { mean } from '@/lib/numerics/moments';
import { range, sum } from '@/lib/numerics/sum';
import type { SpatialData } from './data';

const HECTARES_PER_KM2 = 100;
/** Two tables of this many numbers take 800 MB. */
const MOST_DISTANCES = 50_000_000;

export type Design = Omit<SpatialData, 'captures' | 'telemetry'>;

export interface Survey {
  T: number;
  G: number;
  /** [j][g]: squared metres from detector to cell. */
  d2: Float64Array[];
  /** [t][j]: secondary occasions. */
  K: number[][];
  /** [t][j]: ln(effort + 1), less its mean. */
  x: number[][];
  effortVaries: boolean;
  /** [g]: each cell's share of the state space, and its logarithm. */
  w: Float64Array;
  lnW: Float64Array;
  areaKm2: number;
  detectorIndex: Map<string, number>;
}

export function surveyOf({ primaries: T, detectors, usage, mask }: Design): Survey {
  if (detectors.length * mask.length > MOST_DISTANCES) {
    throw new InputError(
      `${detectors.length} detectors and ${mask.length} mask cells are too many to fit together. Use larger cells.`,
    );
  }
  const detectorIndex = new Map(detectors.map(({ id }, j) => [id, j]));
  const [K, lnEffort] = [0, 0].map(() => range(1, T).map(() => detectors.map(() => 0)));
  for (const row of usage) {
    const j = detectorIndex.get(row.detector) ?? NaN;
    K[row.primary - 1][j] = row.K;
    lnEffort[row.primary - 1][j] = Math.log1p(row.effortKm ?? 0);
  }
  const meanEffort = mean(lnEffort.flat());
  const whereUsed = new Set(usage.filter(({ K }) => K > 0).map(({ effortKm }) => effortKm));

  const area = sum(mask, ({ area }) => area);
  const w = Float64Array.from(mask, (cell) => cell.area / area);
  return {
    T,
    G: mask.length,
    d2: detectors.map((at) => Float64Array.from(mask, ({ x, y }) => (x - at.x) ** 2 + (y - at.y) ** 2)),
    K,
    x: lnEffort.map((row) => row.map((value) => value - meanEffort)),
    effortVaries: whereUsed.size > 1,
    w,
    lnW: w.map(Math.log),
    areaKm2: area / HECTARES_PER_KM2,
    detectorIndex,
  };
}
