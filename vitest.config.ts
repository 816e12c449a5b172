import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const DATABASE_TESTS = ['{lib,test}/**/*.db.test.ts'];
/**
 * They kill processes, fill disks, render a demo, start the command or import many times over, and call every address
 * in every role, so `npm run test:long` has them.
 */
const LONG_TESTS = [
  'lib/analysis/report/report.db.test.ts',
  'lib/cli/{backup,commands,crashes,full-disk,worker}.db.test.ts',
  'lib/exchange/{exporting/round-trip,importing/any-order}.db.test.ts',
  'lib/demo/**/*.db.test.ts',
  'test/access/{api,failures,walk}.db.test.ts',
  'test/release/*.db.test.ts',
];

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    testTimeout: 120_000,
    // Vitest would leave a core free, but database tests spend much of their time waiting.
    maxWorkers: Math.min(availableParallelism(), 8),
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{lib,components,scripts,test}/**/*.test.ts'],
          exclude: DATABASE_TESTS,
        },
      },
      { extends: true, test: { name: 'database', include: DATABASE_TESTS, exclude: LONG_TESTS } },
      { extends: true, test: { name: 'long', include: LONG_TESTS } },
    ],
  },
});
