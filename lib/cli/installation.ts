import { Option } from '@commander-js/extra-typings';
import { folderHasThePhotos } from '@/lib/catalogue/integrity/totals';
import { InputError } from '@/lib/errors';
import { dataPath, isDataFolder } from '@/lib/platform/data-folder';
import { inWordsIfDiskFull } from '@/lib/platform/disk-space';
import { logFailure } from '@/lib/platform/failure-log';
import { openInstallation } from '@/lib/platform/installation';

export const dataFlag = new Option('--data <folder>', 'where the catalogue is kept')
  .env('FINMARK_DATA')
  .default('finmark-data');

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** For a command that would otherwise take a mistyped folder for an empty catalogue. */
export async function requireDataFolder(folder: string): Promise<void> {
  if (!(await isDataFolder(folder)))
    throw new InputError(`${folder} is not a Finmark data folder. Name yours with --data.`);
}

/** The same, where an external database alone will do. */
export async function requireInstallation(folder: string): Promise<void> {
  if (!process.env.DATABASE_URL) await requireDataFolder(folder);
}

/** On the wrong folder, new photos would land where no other process finds them, and queued ones would fail. */
export async function requireThePhotos(): Promise<void> {
  // An embedded database lies in its folder, so the two cannot be mismatched.
  if (!process.env.DATABASE_URL || (await folderHasThePhotos())) return;
  throw new InputError(
    `${dataPath()} does not hold this database’s photos. Give --data the app’s folder, or put them back with "finmark restore BACKUP --photos-only".`,
  );
}

/** Opens the data folder for `work`, and closes it afterwards whatever happens, Ctrl-C included. */
export async function withInstallation<Result>(
  folder: string,
  work: () => Promise<Result>,
  { exitCodeWhenStopped = 1, open = openInstallation } = {},
): Promise<Result> {
  const opening = open(folder);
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
  process.on('uncaughtExceptionMonitor', (error) => logFailure('the process', error));
  try {
    return await work();
  } catch (error) {
    // Work that is cut short fails in ways that would only confuse; `stop` is about to end the process.
    if (stopped) await new Promise(() => undefined);
    throw inWordsIfDiskFull(error);
  } finally {
    await close();
  }
}
