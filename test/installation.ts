import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { openInstallation } from '@/lib/platform/installation';

/** A folder that lasts as long as the test file. Returns how to name a path in it. */
export function scratchFolder() {
  let folder;
  beforeAll(async () => {
    folder = await mkdtemp(path.join(tmpdir(), 'finmark-test-'));
  });
  afterAll(() => rm(folder, { recursive: true, force: true }));
  return (...parts) => path.join(folder, ...parts);
}

/** Gives the test file a PostgreSQL and a data folder of its own. */
export function withOwnInstallation() {
  const inScratch = scratchFolder();
  let close;
  beforeAll(async () => {
    delete process.env.DATABASE_URL;
    close = await openInstallation(inScratch('data'));
  });
  afterAll(() => close());
  return inScratch;
}
