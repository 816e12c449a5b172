import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { JOBS } from './jobs';

// A job that is queued but not listed would wait for ever.
it('lists every job that is defined, each under a name of its own', () => {
  const defined = readdirSync('lib', { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => [
      ...readFileSync(path.join('lib', file), 'utf8').matchAll(/: Job\b.* = \{\s+name: '(.+)'/g),
    ])
    .map(([, name]) => name);
  expect(JOBS.map(({ name }) => name).sort()).toEqual(defined.sort());
  expect(new Set(defined).size).toBe(defined.length);
});
