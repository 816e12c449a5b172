import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';

const specs = (...names: string[]): string[] => names.map((name) => `${name}.spec.ts`);

/** Those of `npm test`. `npm run test:long` has the rest. */
const MAIN = specs('main-path', 'forms', 'navigation');
const ON_THE_DEMO = specs('analysis', 'demo', 'report');

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/prepare.ts',
  // Each worker runs its own Finmark, whose tracing takes every core, but much of a test is waiting.
  workers: Math.min(2, availableParallelism()),
  timeout: 400_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: { viewport: { width: 1440, height: 900 }, actionTimeout: 45_000, screenshot: 'only-on-failure' },
  projects: [
    { name: 'setup', testMatch: 'demo.setup.ts' },
    { name: 'main', testMatch: MAIN },
    { name: 'tours', testIgnore: [...MAIN, ...ON_THE_DEMO] },
    { name: 'demo', testMatch: ON_THE_DEMO, dependencies: ['setup'] },
  ],
});
