import type { Command } from '@commander-js/extra-typings';
import { dataPath } from '@/lib/platform/data-folder';
import { THREADS } from '@/lib/platform/threads/pool';
import { count } from '@/lib/wording';
import { dataFlag, requireDataFolder, requireThePhotos, withInstallation } from './installation';
import { JOBS, takeEveryJob } from './jobs';
import { example, printResult } from './terminal';

export function define(command: Command): void {
  command
    .description(
      'Take background jobs from the queue at DATABASE_URL, or else from the data folder’s own, until Ctrl-C. ' +
        'It needs the same data folder as the app. FINMARK_THREADS sets how many photos it traces at once.',
    )
    .addOption(dataFlag)
    .option('--json', 'say as JSON that it is ready')
    .addHelpText(
      'after',
      example('DATABASE_URL=postgresql://finmark@localhost/finmark finmark worker --data /srv/finmark'),
    )
    .action(async ({ data, json }) => {
      // A folder that was named may be new, when the worker starts before the app.
      if (command.getOptionValueSource('data') === 'default') await requireDataFolder(data);
      async function work(): Promise<never> {
        await requireThePhotos();
        await takeEveryJob();
        printResult(
          json,
          { data: dataPath(), threads: THREADS, jobs: JOBS.map(({ name }) => name) },
          () =>
            `Taking jobs on ${count(THREADS, 'thread')}, with the photos in ${dataPath()}. Ctrl-C stops it.`,
        );
        return new Promise(() => undefined);
      }
      await withInstallation(data, work, { exitCodeWhenStopped: 0 });
    });
}
