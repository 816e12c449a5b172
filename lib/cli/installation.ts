import { Option } from '@commander-js/extra-typings';
import { openInstallation } from '@/lib/platform/installation';

export const dataFlag = new Option('--data <folder>', 'where the catalogue is kept')
  .env('FINMARK_DATA')
  .default('finmark-data');

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Opens the data folder for `work`, and closes it afterwards whatever happens, Ctrl-C included. */
export async function withInstallation<Result>(
  folder: string,
  work: () => Promise<Result>,
  { exitCodeWhenStopped = 1 } = {},
): Promise<Result> {
  const opening = openInstallation(folder);
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= opening.then((shut) => shut()));

  let stopped = false;
  // npm passes a terminal's Ctrl-C on, so the signal comes twice.
  const stop = (): void => {
    stopped = true;
    void close().finally(() => process.exit(exitCodeWhenStopped));
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);

  await opening;
  try {
    return await work();
  } catch (error) {
    // Work that is cut short fails in ways that would only confuse; `stop` is about to end the process.
    if (stopped) await new Promise(() => undefined);
    throw error;
  } finally {
    await close();
  }
}
