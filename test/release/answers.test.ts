import { expect, it } from 'vitest';
import { differences } from './answers';

it('allows new fields, new columns, new results and rounding', () => {
  const released = { N: 56, columns: ['id', 'date'], results: [{ id: 1 }] };
  const today = {
    N: 56 + 1e-9,
    columns: ['id', 'group', 'date'],
    results: [{ id: 2 }, { id: 1, kind: 'closed' }],
    se: 2,
  };
  expect(differences(released, today)).toEqual([]);
});

it.each([
  [{ N: 56 }, { N: 56.001 }],
  [{ N: 0 }, { N: null }],
  [{ N: null }, {}],
  [{ warning: /^Run it again/ }, { warning: 'Do not run it' }],
  [{ rows: [1] }, { rows: [1, 2] }],
  [{ rows: [] }, { rows: {} }],
  [{ columns: ['id', 'date'] }, { columns: ['date', 'id'] }],
  [{ results: [{ id: 1, title: 'Trend' }] }, { results: [{ id: 1 }] }],
])('tells %j from %j', (released, today) => {
  expect(differences(released, today)).toHaveLength(1);
});
