import { expect, it } from 'vitest';
import { FAMILY_NAMES, MODEL_NAMES, MODELS } from '@/lib/estimation/models';
import { historiesOf } from '@/lib/estimation/testing';
import { modelMethods } from './model-methods';
import { referencesIn } from './sources';

const DATASET = { data: historiesOf({ '1101': 5 }), secondary: { sizes: [2, 2] } };
const RESULT = { comparison: { attempts: [{}] }, size: { animals: 5 }, tests: [], release: '1.0.0' };

const methodsOf = (...candidates) => modelMethods({ candidates, unsexed: 'U' }, DATASET, RESULT, 1)[0];

it.each(MODEL_NAMES)('describes %s, and lists its sources and no others', (model) => {
  const text = methodsOf({ model });
  expect(text).toContain(MODELS[model].methods);
  expect(text.includes('taken as closed')).toBe(MODELS[model].assumesClosure);
  expect(referencesIn(text).filter((source) => !source.includes('Program MARK'))).toEqual(
    MODELS[model].sources.toSorted(),
  );
});

it.each(FAMILY_NAMES)('names each parameter of %s that has a formula', (model) => {
  for (const [key, { name }] of Object.entries(MODELS[model].formulas)) {
    expect(methodsOf({ model, formulas: { [key]: 't' } })).toContain(`${name.toLowerCase()}, ${key}(t)`);
  }
});

it('says which of several estimators does not assume closure', () => {
  expect(methodsOf({ model: 'chao' }, { model: 'jolly-seber' })).toContain(
    '(Jolly 1965; Seber 1965; Pollock et al. 1990). Except in Jolly-Seber, the population was taken as closed.',
  );
});
