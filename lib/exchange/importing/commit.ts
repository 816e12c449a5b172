// The one way into a study, for the page and the command alike.
import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@/lib/errors';
import type { RecordOptions } from '@/lib/formats/importable';
import { latestChoice } from '@/lib/formats/labels/choice';
import { sameHeader } from '@/lib/formats/sightings/roles';
import { SIGHTING_FIELDS } from '@/lib/formats/sightings/sheet-columns';
import { parseOccasionRule } from '@/lib/histories/occasions';
import { db, type Transaction } from '@/lib/platform/database/client';
import { runInThread } from '@/lib/platform/threads/pool';
import type { Change } from '@/lib/catalogue/change';
import { protocolOf } from '@/lib/catalogue/study/protocol';
import { readScales, scalesOf } from '@/lib/catalogue/study/scales';
import { meaningsToRemember } from './codes';
import { readImport, type ImportContents } from './read';
import type { ReadOptions } from './record-files';
import type { ImportSource } from './sources';
import { loadAnswers, storeAnswers, type Answers, type Report } from './stored';
import { writeImport } from './write';

export interface ImportResult {
  report: Report;
  /** The rows that have problems, as CSV. */
  skippedCsv: string | null;
  /** A question is open, or there are problems that nobody has chosen to skip. */
  isHeldUp: boolean;
}

export interface ImportRun extends Pick<ReadOptions, 'answers' | 'defaults' | 'scratch' | 'onProgress'> {
  sources: ImportSource[];
  /** A study that `begin` has yet to create has only its protocol. */
  study: { id?: string; protocol: unknown; columnRoles?: unknown };
  dryRun: boolean;
  /** Locks the study, and gives the import's row. */
  begin: (tx: Transaction) => Promise<{ change: Change; importId: string }>;
  /** Runs in the transaction that is about to commit. */
  end: (change: Change, importId: string, outcome: ImportResult) => Promise<void>;
}

type Roles = NonNullable<Answers['roles']>;

const REMEMBERED_ROLES = 500;
const LONGEST_IMPORT_MS = 6 * 3600 * 1000;

/** Of several roles for one header, the last counts. */
export function latestRoles<Role>(roles: [string, Role][]): [string, Role][] {
  return roles.filter(([header], at) => roles.findLastIndex(([other]) => sameHeader(header, other)) === at);
}

function defaultsFor({ study, defaults }: ImportRun): RecordOptions {
  const rule = parseOccasionRule(protocolOf(study).occasion);
  const firstMonth = rule.unit === 'season' ? rule.firstMonth : 1;
  const { roles, notAnimals, logRoles, codes } = loadAnswers(study.columnRoles);
  return {
    firstMonth,
    occasion: rule,
    scales: scalesOf(study),
    roles,
    notAnimals,
    logRoles,
    codes,
    ...defaults,
  };
}

async function rememberColumns(
  { tx, actor }: Change,
  { study, answers, defaults: { columns = {} } }: ImportRun,
): Promise<void> {
  const named = SIGHTING_FIELDS.flatMap((field): Roles => (columns[field] ? [[columns[field], field]] : []));
  const where = { id: actor.studyId };
  const {
    roles: earlier = [],
    logRoles: ofLogs = [],
    labels: chosen,
    codes: known = [],
    notAnimals,
  } = loadAnswers((await tx.study.findUniqueOrThrow({ where })).columnRoles);
  const roles = latestRoles([...earlier, ...(answers.roles ?? []), ...named]).slice(-REMEMBERED_ROLES);
  const logRoles = latestRoles([...ofLogs, ...(answers.logRoles ?? [])]).slice(-REMEMBERED_ROLES);
  const codes = meaningsToRemember(known, answers.codes ?? [], scalesOf(study));
  const labels = latestChoice(chosen, answers.labels);
  await tx.study.update({
    where,
    data: {
      columnRoles: storeAnswers({
        roles,
        logRoles,
        codes,
        labels,
        notAnimals: answers.notAnimals ?? notAnimals,
      }),
    },
  });
}

async function skippedRows({ records }: ImportContents, { problems }: Report): Promise<string | null> {
  if (problems.length === 0) return null;
  const faulty = new Set(problems.map(({ file }) => file));
  const sheets = records
    .filter(({ file, reading }) => (reading.kind === 'sightings' || reading.surveys) && faulty.has(file.name))
    .map(({ file, options, related, reading }) => ({
      file,
      options,
      related,
      isLog: reading.kind === 'surveys',
    }));
  const csv = await runInThread('skippedRowsAsCsv', { sheets, problems }, 'interactive');
  return csv.replaceAll('\0', '');
}

/** All of it or none. A preview is the same import, rolled back, so it cannot promise what would then fail. */
export async function attemptImport(attempt: ImportRun): Promise<ImportResult> {
  const { sources, study, answers, dryRun, scratch, onProgress } = attempt;
  const options = {
    studyId: study.id,
    keep: !dryRun,
    defaults: defaultsFor(attempt),
    answers,
    rememberedLabels: loadAnswers(study.columnRoles).labels,
    scratch,
    onProgress,
  };
  const contents = await readImport(sources, options);

  async function write(tx: Transaction): Promise<ImportResult> {
    await tx.$executeRaw`SAVEPOINT before_import`;
    const { change, importId } = await attempt.begin(tx);
    if (!isDeepStrictEqual(await readScales(change.actor.studyId, tx), scalesOf(study)))
      throw new InputError('The study’s scales were changed while the files were read. Import them again.');
    const source = (await tx.import.findUniqueOrThrow({ where: { id: importId }, select: { source: true } }))
      .source;
    // First, since the first event of a change is the one that says what was done.
    await change.record('import.made', importId, { source });
    const report = await writeImport(change, importId, contents, options);
    const isHeldUp = report.questions.length > 0 || report.problemCount > (answers.acceptedProblems ?? 0);
    const outcome = { report, isHeldUp, skippedCsv: await skippedRows(contents, report) };
    if (dryRun || isHeldUp) await tx.$executeRaw`ROLLBACK TO SAVEPOINT before_import`;
    else {
      await rememberColumns(change, attempt);
      await attempt.end(change, importId, outcome);
    }
    return outcome;
  }
  return db().$transaction(write, { timeout: LONGEST_IMPORT_MS });
}
