// A thread that is busy reads no messages, so it can only be ended. The signal reaches `runInThread` by
// context, which spares every function on the way from passing it on.
import { AsyncLocalStorage } from 'node:async_hooks';
import { setMaxListeners } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';

const POLL_MS = 500;

const context = new AsyncLocalStorage<AbortSignal>();

export const currentSignal = (): AbortSignal | undefined => context.getStore();

/** The signal ends every thread that works for `work`, whose calls then throw its reason. */
export function cancellable<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
  // Each queued task listens.
  setMaxListeners(Infinity, signal);
  return context.run(signal, work);
}

export class Cancelled extends Error {}

/** For a job, which is cancelled in its row, perhaps by another process. Its threads then throw `Cancelled`. */
export async function whileWanted<Result>(
  isWanted: () => Promise<boolean>,
  work: () => Promise<Result>,
): Promise<Result> {
  const over = new AbortController();
  async function watch(): Promise<void> {
    do await pause(POLL_MS, null, { ref: false });
    while (!over.signal.aborted && (await isWanted().catch(() => true)));
    over.abort(new Cancelled());
  }
  void watch();
  return cancellable(over.signal, work).finally(() => over.abort(new Cancelled()));
}
