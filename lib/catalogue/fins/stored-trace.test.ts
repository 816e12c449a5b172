import { expect, it } from 'vitest';
import { loadTrace, storeTrace, traceSchema } from './stored-trace';

it('takes no hidden stretch of a billion points from a browser, but opens one that is stored', () => {
  const edge = [
    [0, 0],
    [1, 1],
  ];
  const trace = { facing: 'left', confidence: 1, tip: [0, 0], leadingEdge: edge, trailingEdge: edge };
  const endless = { ...trace, hidden: [[-1e9, 1]] };
  expect(traceSchema.safeParse({ ...trace, hidden: [[0, 1]] }).success).toBe(true);
  expect(traceSchema.safeParse(endless).success).toBe(false);
  expect(loadTrace(storeTrace(endless))).toMatchObject(endless);
});
