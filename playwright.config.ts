import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/prepare.ts',
  // Each test runs its own Finmark, whose tracing takes every core.
  workers: 1,
  timeout: 300_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: { viewport: { width: 1440, height: 900 }, actionTimeout: 45_000, screenshot: 'only-on-failure' },
});
