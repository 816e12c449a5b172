import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { serve } from '@/test/command';

export { expect };

export const test = base.extend({
  launchOptions: [
    ({ launchOptions }, provide) =>
      provide({ ...launchOptions, executablePath: process.env.FINMARK_BROWSER }),
    { scope: 'worker' },
  ],

  // Playwright reads a fixture's needs from its first parameter, so that must be a pattern.
  // eslint-disable-next-line no-empty-pattern
  folder: async ({}, provide) => {
    const folder = await mkdtemp(path.join(tmpdir(), 'finmark-e2e-'));
    await provide(folder);
    await rm(folder, { recursive: true, force: true });
  },

  /** A Finmark of the test's own, on an empty data folder. It must not complain, and must stop cleanly. */
  app: async ({ folder }, provide) => {
    const data = path.join(folder, 'data');
    const server = await serve(data);
    await provide({ url: server.url, data });
    const complaints = server.complaints();
    expect(await server.stop()).toBe(0);
    expect(complaints).toBe('');
  },

  /** Opens a browser for one more person. No page may throw, or ask anything of another host. */
  newPerson: async ({ browser, app }, provide) => {
    const [contexts, faults] = [[], []];
    await provide(async (options) => {
      const context = await browser.newContext({ baseURL: app.url, ...options });
      contexts.push(context);
      context.on('weberror', (error) => faults.push(error.error().message));
      context.on(
        'request',
        (request) => request.url().replace('blob:', '').startsWith(app.url) || faults.push(request.url()),
      );
      context.on('dialog', (dialog) => dialog.accept());
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});
