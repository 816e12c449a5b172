import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { TABLE_KINDS } from '@/lib/formats/surveys/roles';
import { Option, type Command } from '@commander-js/extra-typings';
import {
  describeProblem,
  importPaths,
  type ImportReport,
  type PathOptions,
} from '@/lib/exchange/importing/paths';
import { describeChange, describeOutcome } from '@/lib/exchange/importing/wording';
import { PRESET_KEYS } from '@/lib/catalogue/study/presets';
import { isDataFolder } from '@/lib/platform/data-folder';
import { capitalised, count } from '@/lib/wording';
import { writeOutput } from './files';
import { collectGarbageEarly } from './heap';
import { dataFlag, requireDataFolder, requireThePhotos, withInstallation } from './installation';
import { labelFlags, labelHints, toLabelChoice } from './label-options';
import { receiverFlags } from './receiver-options';
import { addName } from './name-list';
import { shapeFlags, toShapeOptions } from './shape-options';
import { sheetFlags, toSheetOptions } from './sheet-options';
import { example, printResult, printWarnings } from './terminal';

const PROGRESS_MS = 2000;

function summary(report: ImportReport): string {
  const { study, createdStudy, dryRun, photos, joined, knownRows, knownPhotos, problems, unreadablePhotos } =
    report;
  const { changes = [], latePhotos = 0 } = report;
  const outcome = dryRun
    ? `Would ${describeOutcome(report, 'add', 'make')}`
    : capitalised(describeOutcome(report, 'added', 'made'));
  return [
    `${outcome} ${changes.length > 0 ? 'in' : 'to'} ${createdStudy ? 'a new study, ' : ''}"${study}".`,
    ...changes.map((change) => `  Row ${change.row}. ${describeChange(change)}`),
    latePhotos > 0 && `Missing until now: ${count(latePhotos, 'photo')}.`,
    createdStudy && `Its time zone is ${report.timezone}, which Settings can change.`,
    ...new Set(report.files.flatMap(({ shape }) => shape?.joins ?? [])),
    report.dates && `The encounters run from ${report.dates.join(' to ')}.`,
    joined.count > 0 && `Resighted from the catalogue: ${count(joined.count, 'individual')}.`,
    knownRows + knownPhotos > 0 &&
      `In the study already: ${count(knownRows, 'row')} and ${count(knownPhotos, 'photo')}.`,
    problems.length > 0 && `Skipped: ${count(problems.length, 'problem')}.`,
    unreadablePhotos.length > 0 && `Skipped: ${count(unreadablePhotos.length, 'unreadable photo')}.`,
    report.frames?.open &&
      `In ${count(report.frames.open, 'photo')} it is not yet known which fin is whose. What tracing does not settle waits in the app, under Photos → Shared frames.`,
    photos > 0 && !dryRun && 'Fins are traced in the background while the app runs.',
  ]
    .filter(Boolean)
    .join('\n');
}

function warningsOf(report: ImportReport): string[] {
  const { problems, unreadablePhotos, warnings, files, likelyPattern } = report;
  const writesNotes = report.encounters + report.groups + report.completed > 0;
  const notes = files.flatMap(({ name, columns, leftOut }) => {
    const kept = columns.filter(({ role }) => role === 'note').map(({ header }) => header);
    return kept.length > 0 && !leftOut && writesNotes
      ? `${name}: kept as notes, unless you --drop them: ${kept.join(', ')}.`
      : [];
  });
  const layout =
    likelyPattern &&
    `The photos come without IDs. If their paths name the animals, import them again with --pattern "${likelyPattern}".`;
  return [
    ...problems.map(describeProblem),
    ...unreadablePhotos,
    ...warnings,
    ...notes,
    ...(layout ? [layout] : []),
  ];
}

function progressPrinter(): PathOptions['onProgress'] {
  let printedAt = Date.now();
  return (step, share) => {
    if (Date.now() - printedAt < PROGRESS_MS) return;
    printedAt = Date.now();
    console.error(`${step}: ${Math.floor(100 * share)}%`);
  };
}

/** A dry run must not leave a data folder where there was none. */
async function inScratchFolder<Result>(work: () => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(path.join(tmpdir(), 'finmark-'));
  return withInstallation(folder, work).finally(() => rm(folder, { recursive: true }));
}

export function define(command: Command): void {
  command
    .description(
      'Bring photos, sighting sheets, survey logs, capture histories, GPS tracks and detections into a study. Importing twice changes nothing.',
    )
    .argument('<path...>', 'files, folders or zips; a sheet’s "file" column names photos beside it')
    .requiredOption('--study <name>', 'the study, which is created if need be')
    .addOption(dataFlag)
    .addOption(
      new Option('--preset <preset>', 'the protocol of a new study')
        .choices(PRESET_KEYS)
        .default('other' as const),
    )
    .option('--timezone <zone>', 'the time zone of a new study; by default this computer’s')
    .option('--dry-run', 'say what would happen, and change nothing')
    .option('--skip-problems', 'import the sound rows of a file that has faulty ones')
    .option('--skipped <file>', 'write the faulty rows to this CSV file, to correct and import later')
    .option('--without-missing-photos', 'import a row even if its photo is missing or unreadable')
    .addOption(sheetFlags.column)
    .addOption(sheetFlags.logColumn)
    .addOption(
      new Option('--kind <kind>', 'what the tables hold, in place of the guess').choices(TABLE_KINDS),
    )
    .option('--drop <name>', 'do not keep this column as a note; repeatable', addName)
    .addOption(shapeFlags.rows)
    .addOption(shapeFlags.idColumn)
    .addOption(shapeFlags.idSeparators)
    .addOption(shapeFlags.sheet)
    .addOption(sheetFlags.codes)
    .addOption(sheetFlags.notAnimal)
    .addOption(sheetFlags.dateOrder)
    .addOption(sheetFlags.similarIds)
    .option(
      '--pattern <pattern>',
      'read IDs and dates from photos’ paths: {individual}, {date}, {year}, {month}, {day}, {site}, * for anything',
    )
    .addOption(labelFlags.idsFrom)
    .addOption(labelFlags.notId)
    .addOption(labelFlags.alsoId)
    .addOption(labelFlags.stars)
    .addOption(labelFlags.rejected)
    .option(
      '--undated <date>',
      'with --pattern or --ids-from, the day of photos that neither name nor camera dates',
    )
    .option('--occasions <dates>', 'a year, month or day for each occasion of capture histories')
    .addOption(sheetFlags.groups)
    .addOption(receiverFlags.receiver)
    .addOption(receiverFlags.zone)
    .option('--json', 'print the result as JSON')
    .addHelpText(
      'after',
      example(
        'finmark import sightings.csv --study California --preset white-shark',
        'finmark import catalogue.zip --study Bay --pattern "{individual}/*" --dry-run',
        'finmark import photos/ --study Bay --ids-from "Dolphins|ID" --stars 5=8,4=7,3=5',
        'finmark import dipper.inp --study Dippers --occasions 1981..1987 --groups M,F',
      ),
    )
    .action(async (paths, flags) => {
      collectGarbageEarly();
      const { data, study: name, preset, timezone, dryRun, skipped, drop = [] } = flags;
      const { skipProblems, withoutMissingPhotos, pattern, undated, occasions, groups } = flags;
      const run = async (): Promise<ImportReport> => {
        await requireThePhotos();
        return importPaths(
          paths,
          { name, preset, timezone: timezone ?? Intl.DateTimeFormat().resolvedOptions().timeZone },
          {
            ...toSheetOptions(flags),
            ...toShapeOptions(flags),
            ...{ receiver: flags.receiver, zone: flags.zone },
            ...{ dryRun, skipProblems, withoutMissingPhotos, pattern, undated, occasions, groups },
            ...{ kind: flags.kind, logRoles: flags.logColumn },
            labels: toLabelChoice(flags),
            roles: drop.map((header) => [header, 'drop']),
            onProgress: progressPrinter(),
            onSkipped: skipped === undefined ? undefined : (csv) => writeOutput(skipped, `\ufeff${csv}`),
          },
        );
      };
      // An upgrade of the database would put its snapshot in the scratch folder.
      if (dryRun && process.env.DATABASE_URL) await requireDataFolder(data);
      const report = await (dryRun && !(await isDataFolder(data))
        ? inScratchFolder(run)
        : withInstallation(data, run));
      printWarnings([...warningsOf(report), ...labelHints(report.labels)]);
      if (timezone && timezone !== report.timezone)
        printWarnings([`The study keeps its time zone, ${report.timezone}. Change that under Settings.`]);
      printResult(flags.json, report, () => summary(report));
    });
}
