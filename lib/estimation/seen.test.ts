import { expect, it } from 'vitest';
import { estimate } from './estimate';
import { compareModels } from './selection/compare';
import { crossed } from './selection/sets';
import { historiesOf, rowOf } from './testing';

// 30 animals, of which 14, 12, 13 and 12 are seen on the four occasions.
const data = historiesOf({
  '1000': 5,
  '1100': 3,
  '1010': 2,
  '1111': 4,
  '0100': 3,
  '0110': 2,
  '0010': 3,
  '0011': 2,
  '0001': 6,
});
const options = { theta: { share: 0.9 } };

it.each([
  ['schnabel', 'N', undefined, 30],
  ['schumacher', 'Ntotal', undefined, 30],
  ['chapman', 'N.mean', undefined, 30],
  ['chapman', 'N', 2, 14 + 12 - 7],
  ['jolly-seber', 'N', 3, 13],
  ['popan', 'Nsuper', undefined, 30],
  ['popan', 'N', 2, 12],
])('%s says how many of its %s were identified (occasion %s)', (model, parameter, occasion, seen) => {
  expect(rowOf(estimate({ data, candidate: { model }, options }), parameter, { occasion }).seen).toBe(seen);
});

it('so does an average', () => {
  const average = compareModels({ data, candidates: crossed('popan', { p: ['.', 't'] }), options });
  expect(rowOf(average, 'Ntotal', { occasion: 1 }).seen).toBe(14);
});
