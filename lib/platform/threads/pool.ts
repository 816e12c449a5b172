import { availableParallelism } from 'node:os';
import type { ResourceLimits } from 'node:worker_threads';
import { Piscina } from 'piscina';
import { InputError } from '@/lib/errors';
import { logFailure } from '../failure-log';
import { errorCode } from '../file-error';
import { packagePath } from '../package-root';
import { currentSignal } from './cancelling';
import type * as tasks from './tasks';
import { perProcess } from '../per-process';

type Tasks = typeof tasks;

/** Work that someone is waiting for has threads of its own, so it never queues behind bulk work. */
export type Lane = 'interactive' | 'bulk' | 'streaming';

const HEAP_MB = Number(process.env.FINMARK_THREAD_MB) || 2048;

/** A thread that outgrows its heap is ended, and the process goes on. */
const HEAPS = {
  interactive: { maxOldGenerationSizeMb: HEAP_MB },
  bulk: { maxOldGenerationSizeMb: HEAP_MB },
  // Given the usual room, a thread that reads a long file lets hundreds of megabytes of garbage pile up.
  streaming: { maxOldGenerationSizeMb: HEAP_MB / 4, maxYoungGenerationSizeMb: 12 },
} satisfies Record<Lane, ResourceLimits>;

export const THREADS = Number(process.env.FINMARK_THREADS) || Math.min(availableParallelism(), 8);

const pools = perProcess('pools', () => new Map<Lane, Piscina>());

function openPool(lane: Lane): Piscina {
  const pool = new Piscina({
    filename: packagePath('dist', 'thread.js'),
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: 300_000,
    resourceLimits: HEAPS[lane],
  });
  // A thread has failed without a task, as when it cannot start. What waits for it fails too, rather than for ever.
  pool.on('error', (error) => {
    logFailure('a thread', error);
    if (pools.get(lane) === pool) pools.delete(lane);
    void pool.destroy();
  });
  pools.set(lane, pool);
  return pool;
}

/** A task that reads a file is given its name, or the file itself. */
function outOfMemory(input: unknown, lane: Lane): InputError {
  const { file, name = file?.name } = Object(input) as { name?: string; file?: { name: string } };
  const remedy = name ? 'Split it into parts' : 'Try it with less data or a simpler model';
  return new InputError(
    `${name ?? 'This'} needs more than the ${HEAPS[lane].maxOldGenerationSizeMb} MB of memory that it may use. ` +
      `${remedy}, or start Finmark with FINMARK_THREAD_MB=${2 * HEAP_MB}.`,
  );
}

export async function runInThread<Name extends keyof Tasks>(
  name: Name,
  input: Parameters<Tasks[Name]>[0],
  lane: Lane = 'bulk',
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const [pool, signal] = [pools.get(lane) ?? openPool(lane), currentSignal()];
  try {
    return await pool.run(input, { name, signal });
  } catch (error) {
    // Piscina replaces a thread that has ended only when a task arrives, and would leave those in its queue there.
    if (pool.queueSize > 0 && pool.threads.length < THREADS)
      pool.run(null, { name: 'doNothing' }).catch(() => null);
    signal?.throwIfAborted();
    if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY') throw outOfMemory(input, lane);
    // An error loses its class and name on the way out of a thread, but keeps its stack.
    const wasInputError = error instanceof Error && error.stack?.startsWith('InputError');
    throw wasInputError ? new InputError(error.message) : error;
  }
}

/** A thread keeps the memory that its largest task took, until it is ended. */
export async function endIdleThreads(lane: Lane): Promise<void> {
  const pool = pools.get(lane);
  if (!pool || pool.queueSize > 0 || pool.idleThreads < pool.threads.length) return;
  pools.delete(lane);
  await pool.destroy();
}

export async function stopThreads(): Promise<void> {
  await Promise.all([...pools.values()].map((pool) => pool.destroy()));
  pools.clear();
}
