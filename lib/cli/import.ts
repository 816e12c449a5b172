import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Option, type Command } from '@commander-js/extra-typings';
import { commitImport, describeProblem, type ImportReport } from '@/lib/catalogue/importing/commit';
import { readImport } from '@/lib/catalogue/importing/read';
import { PRESET_KEYS } from '@/lib/catalogue/presets';
import { isDataFolder } from '@/lib/platform/data-folder';
import { count } from '@/lib/wording';
import { dataFlag, withInstallation } from './installation';
import { sheetFlags, toSheetOptions } from './sheet-options';
import { example, printProgress, printResult, printWarnings } from './terminal';

function summary(report: ImportReport): string {
  const {
    study,
    createdStudy,
    dryRun,
    photos,
    encounters,
    individuals,
    knownRows,
    problems,
    unreadablePhotos,
  } = report;
  const added = `${count(photos, 'photo')}, ${count(encounters, 'encounter')} and ${count(individuals, 'individual')}`;
  return [
    `${dryRun ? 'Would add' : 'Added'} ${added} to ${createdStudy ? 'a new study, ' : ''}"${study}".`,
    knownRows > 0 && `Imported before, and left as they are: ${count(knownRows, 'row')}.`,
    problems.length > 0 && `Skipped: ${count(problems.length, 'problem')} in rows.`,
    unreadablePhotos.length > 0 && `Skipped: ${count(unreadablePhotos.length, 'unreadable photo')}.`,
    photos > 0 && !dryRun && 'Fins are traced in the background while the app runs.',
  ]
    .filter(Boolean)
    .join('\n');
}

/** A dry run must not leave a data folder where there was none. */
async function inScratchFolder<Result>(work: () => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(path.join(tmpdir(), 'finmark-'));
  return withInstallation(folder, work).finally(() => rm(folder, { recursive: true }));
}

export function define(command: Command): void {
  command
    .description(
      'Bring photos, folders of photos and sighting sheets into a study. Importing twice changes nothing.',
    )
    .argument('<path...>', 'photos, folders, or sheets; a sheet’s "file" column names photos beside it')
    .requiredOption('--study <name>', 'the study, which is created if need be')
    .addOption(dataFlag)
    .addOption(
      new Option('--preset <preset>', 'the protocol of a new study')
        .choices(PRESET_KEYS)
        .default('other' as const),
    )
    .option(
      '--timezone <zone>',
      'the time zone of a new study',
      Intl.DateTimeFormat().resolvedOptions().timeZone,
    )
    .option('--dry-run', 'say what would happen, and change nothing')
    .option('--skip-problems', 'import the sound rows of a sheet that has faulty ones')
    .addOption(sheetFlags.column)
    .addOption(sheetFlags.dateOrder)
    .addOption(sheetFlags.similarIds)
    .option('--json', 'print the result as JSON')
    .addHelpText('after', example('finmark import sightings.csv --study California --preset white-shark'))
    .action(async (paths, options) => {
      const { data, preset, timezone, dryRun = false, skipProblems = false } = options;
      const { similarIds, ...sheetOptions } = toSheetOptions(options);
      async function run(): Promise<ImportReport> {
        const onProgress = (done: number, total: number): void =>
          printProgress('Reading photos', done, total);
        const contents = await readImport(paths, { ...sheetOptions, dryRun, onProgress });
        return commitImport(contents, {
          study: { name: options.study, preset, timezone },
          dryRun,
          skipProblems,
          similarIds,
        });
      }
      const report = await (dryRun && !(await isDataFolder(data))
        ? inScratchFolder(run)
        : withInstallation(data, run));
      printWarnings([
        ...report.problems.map(describeProblem),
        ...report.unreadablePhotos,
        ...report.warnings,
      ]);
      printResult(options.json, report, () => summary(report));
    });
}
