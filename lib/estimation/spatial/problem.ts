/** A model and its data, checked against each other and ready to fit. */
import { InputError } from '@/lib/errors';
import { sum } from '@/lib/numerics/sum';
import { namedOccasions } from '../wording';
import { animalsOf, seenByPrimary, type SpatialHistory } from './animals';
import type { SpatialData } from './data';
import type { SpatialModel } from './model';
import { parametersOf, type Dynamics, type Parameters, type Series } from './parameters';
import { surveyOf, type Survey } from './survey';

export interface Problem {
  model: SpatialModel;
  survey: Survey;
  animals: SpatialHistory[];
  parameters: Parameters;
}

/** Throws an InputError where the data cannot support the model. */
export function poseProblem(data: SpatialData, asked: SpatialModel): Problem {
  // A return takes three primaries: present, away, present.
  const model = asked.model === 'open-scr' && data.primaries < 3 ? { ...asked, return: 'none' } : asked;
  if (data.captures.length === 0) throw new InputError('There are no captures, so there is nothing to fit.');
  if (model.model === 'open-scr') {
    if (data.primaries < 2) {
      throw new InputError(
        'An open model needs at least 2 primary occasions, and these data have 1. Fit the closed model, scr.',
      );
    }
    if (model.likelihood === 'published' && model.centres === 'fixed') {
      throw new InputError('The published objective has no centres kept for life. Use the joint likelihood.');
    }
  }
  const survey = surveyOf(data);
  const telemetry = model.model === 'open-scr' && model.telemetry ? data.telemetry : [];
  const animals = animalsOf({ captures: data.captures, telemetry }, survey);
  const parameters = parametersOf(model, survey, data.factors, {
    sigma: model.detection === 'flat' ? Infinity : spreadOf(animals, data),
    N: (2 * sum(seenByPrimary(animals, survey.T), (n) => n)) / survey.T,
    Nsuper: 1.5 * animals.length,
  });
  if (parameters.lnN) requireSearch(parameters.lnN, survey);
  if (parameters.dynamics) checkTags(parameters.dynamics, animals);
  return { model, survey, animals, parameters };
}

/** The standard deviation, on one axis, of an animal's detections about their mean. A search from far off diverges. */
function spreadOf(animals: readonly SpatialHistory[], { detectors }: SpatialData): number {
  let [squares, freedom] = [0, 0];
  for (const met of animals.flatMap(({ counts }) => counts.filter((met) => met.length > 0))) {
    const n = sum(met, ({ y }) => y);
    for (const axis of ['x', 'y'] as const) {
      const fromFirst = (j: number): number => detectors[j][axis] - detectors[met[0].j][axis];
      const mean = sum(met, ({ j, y }) => y * fromFirst(j)) / n;
      squares += sum(met, ({ j, y }) => y * (fromFirst(j) - mean) ** 2);
      freedom += n - 1;
    }
  }
  if (squares > 0) return Math.sqrt(squares / freedom);
  throw new InputError(
    'No animal was met at two places within one primary occasion, so nothing shows how far animals range (sigma). ' +
      'Use smaller cells or longer occasions, or flat detection, which ignores distance.',
  );
}

function requireSearch({ coefficients }: Series, { K }: Survey): void {
  const informed = new Set(
    [...coefficients].flatMap(([t, index]) => (K[t].some((k) => k > 0) ? [index] : [])),
  );
  const idle = [...coefficients].flatMap(([t, index]) => (informed.has(index) ? [] : [t + 1]));
  if (idle.length === 0) return;
  throw new InputError(
    `Nothing was searched in ${namedOccasions(idle)} (every K in usage.csv is 0), so no separate N can be ` +
      'estimated there. Use the joint likelihood, or one N for all occasions.',
  );
}

function checkTags(dynamics: Dynamics, animals: readonly SpatialHistory[]): void {
  const tagged = animals.filter(({ tag }) => tag.some((state) => state !== null));
  if (tagged.length === 0 && (dynamics.phi.tagEffect ?? dynamics.return.tagEffect)) {
    throw new InputError(
      'An effect of tagging needs telemetry. Add and use it, or take tag out of the formula.',
    );
  }
  if (dynamics.return.coefficients.size > 0) return;
  for (const { id, counts, tag } of tagged) {
    const isPresent = counts.map((met, t) => met.length > 0 || tag[t] === 'present');
    const away = tag.indexOf('away', isPresent.indexOf(true));
    if (away >= 0 && isPresent.includes(true, away)) {
      throw new InputError(
        `telemetry.csv has "${id}" away in primary ${away + 1}, yet it came back, which a model without returns ` +
          'rules out. Allow returns, or leave out the telemetry.',
      );
    }
  }
}
