import { rm, stat } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import lockfile from 'proper-lockfile';
import { errorCode, fileError } from '../file-error';

const STALE_MS = 10_000;

/** The library would wait for ever on a lock that is dated in the future, as after a power cut that reset the clock. */
async function clearIfAbandoned(lock: string): Promise<void> {
  const found = await stat(lock).catch(() => null);
  if (found && Math.abs(Date.now() - found.mtimeMs) > STALE_MS)
    await rm(lock, { recursive: true, force: true });
}

/** Processes take turns to `work` on the folder. */
export async function exclusively<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  for (;;) {
    // A laptop that sleeps lets the lock go stale. PostgreSQL itself still keeps a second server out.
    const unlock = await clearIfAbandoned(`${folder}.lock`)
      .then(() => lockfile.lock(folder, { stale: STALE_MS, onCompromised: () => undefined }))
      .catch((error) => (errorCode(error) === 'ELOCKED' ? null : Promise.reject(fileError(folder, error))));
    if (unlock) return work().finally(() => unlock().catch(() => undefined));
    await pause(200);
  }
}
