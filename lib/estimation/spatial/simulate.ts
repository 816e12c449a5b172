/** Sightings and telemetry of a population with known truth, under a given search effort. */
import type { Random } from '@/lib/numerics/random';
import { logistic, logit } from '@/lib/numerics/special';
import { range } from '@/lib/numerics/sum';
import type { Capture, SpatialData, TagState } from './data';
import type { OpenPopulation, SpatialPopulation } from './population';
import { surveyOf, type Design } from './survey';

/** A fit's abundances are expected numbers, so its bootstrap draws them; a test against known truth does not. */
export type Numbers = 'exact' | 'poisson';

export function simulateSpatial(
  random: Random,
  design: Design,
  population: SpatialPopulation,
  numbers: Numbers = 'exact',
): SpatialData {
  const { T, K, x, d2, w } = surveyOf(design);
  const { beta0, beta1, sigma } = population;
  const drawCell = random.weighted(w);
  const howMany = (N: number): number => (numbers === 'exact' ? Math.round(N) : random.poisson(N));
  const captures: Capture[] = [];
  const telemetry: TagState[] = [];

  /** Returns whether the animal was seen. */
  function search(individual: string, t: number, g: number): boolean {
    const before = captures.length;
    design.detectors.forEach(({ id: detector }, j) => {
      const h = Math.exp(beta0[t] + beta1 * x[t][j] - (sigma === null ? 0 : d2[j][g] / (2 * sigma ** 2)));
      for (let y = random.binomial(K[t][j], -Math.expm1(-h)); y > 0; y--)
        captures.push({ individual, primary: t + 1, secondary: null, detector });
    });
    return captures.length > before;
  }

  function live(individual: string, entry: number, life: OpenPopulation): void {
    const home = drawCell();
    let [isPresent, isTagged] = [true, false];
    for (let t = entry; t < T; t++) {
      const isSeen = isPresent && search(individual, t, life.centres === 'fixed' ? home : drawCell());
      const getsTag: boolean = isSeen && !isTagged && random.chance(life.tagging.chance);
      if (getsTag || (isTagged && random.chance(life.tagging.heard)))
        telemetry.push({ individual, primary: t + 1, state: isPresent ? 'present' : 'away' });
      isTagged ||= getsTag;
      const rate: 'phi' | 'return' = isPresent ? 'phi' : 'return';
      isPresent = random.chance(logistic(logit(life[rate][t]) + (isTagged ? life.tagEffect[rate] : 0)));
    }
  }

  if ('N' in population) {
    population.N.forEach((N, t) =>
      range(1, howMany(N)).forEach((i) => search(`${t + 1}.${i}`, t, drawCell())),
    );
  } else {
    const drawEntry = random.weighted(population.pent);
    for (const i of range(1, howMany(population.Nsuper))) live(String(i), drawEntry(), population);
  }
  return { ...design, captures, telemetry };
}
