import { readFileSync, readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readWeights } from './weights';

const files = readdirSync('models').map((name) => readFileSync(`models/${name}`));

it('ships under 5 MB of weights, all finite and of their stated shapes', () => {
  expect(Buffer.concat(files).length).toBeLessThan(5e6);
  for (const { shape, values } of files.flatMap((file) => [...readWeights(file).values()])) {
    expect(values.length).toBe(shape.reduce((size, side) => size * side));
    expect(values.every(Number.isFinite)).toBe(true);
  }
});

it('says what to do about a file that is cut short', () => {
  expect(() => readWeights(files[0].subarray(0, -4))).toThrow('Install Finmark again');
});
