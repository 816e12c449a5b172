import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { finmark, serve } from '@/test/command';

export { expect };

export const DEMO_BACKUP = 'test-results/demo.backup';

/** The browser itself logs each refusal of bad input, and each upload that a test cuts off. */
const isFault = (line) =>
  line.type() === 'error' && !/Failed to load resource: (.* status of 4|net::)/.test(line.text());

/** For tests that need a whole installation to themselves. The others use `test` of ./study. */
export const test = base.extend({
  /** A backup for the data folder to start from. */
  backup: [null, { option: true }],

  launchOptions: [
    ({ launchOptions }, provide) =>
      // Without a graphics card, Chromium would spend time on imitating one.
      provide({
        ...launchOptions,
        executablePath: process.env.FINMARK_BROWSER,
        args: ['--disable-gpu', '--disable-software-rasterizer'],
      }),
    { scope: 'worker' },
  ],

  // Playwright reads a fixture's needs from its first parameter, so that must be a pattern.
  // eslint-disable-next-line no-empty-pattern
  folder: async ({}, provide) => {
    const folder = await mkdtemp(path.join(tmpdir(), 'finmark-e2e-'));
    await provide(folder);
    await rm(folder, { recursive: true, force: true });
  },

  /** A Finmark of the test's own, on a data folder of its own. It must not complain, and must stop cleanly. */
  app: async ({ folder, backup }, provide) => {
    const data = path.join(folder, 'data');
    if (backup) expect(await finmark(['restore', backup, '--data', data])).toMatchObject({ code: 0 });
    const server = await serve(data);
    await provide({ url: server.url, data });
    const complaints = server.complaints();
    expect(await server.stop()).toBe(0);
    expect(complaints).toBe('');
  },

  /** Opens a browser for one more person. No page may throw, log an error, or ask anything of another host. */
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
      context.on('console', (line) => isFault(line) && faults.push(line.text()));
      context.on('dialog', (dialog) => dialog.accept());
      return context.newPage();
    });
    for (const context of contexts) await context.close();
    expect(faults).toEqual([]);
  },
});
