import { defineConfig } from 'vitest/config';

const DATABASE_TESTS = ['lib/**/*.db.test.ts'];

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['{lib,components,scripts}/**/*.test.ts'], exclude: DATABASE_TESTS },
      },
      { extends: true, test: { name: 'database', include: DATABASE_TESTS } },
    ],
  },
});
