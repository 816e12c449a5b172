// Reads an import's tables, tracks and logs, each with the answers that were given for it.
import type { FileReading, RecordOptions } from '@/lib/formats/importable';
import type { LabelChoice } from '@/lib/formats/labels/choice';
import { sameHeader } from '@/lib/formats/sightings/roles';
import type { ColumnView } from '@/lib/formats/sightings/types';
import { sum } from '@/lib/numerics/sum';
import { endIdleThreads, runInThread } from '@/lib/platform/threads/pool';
import { rememberedCodesIn } from './codes';
import { laneFor } from './lane';
import type { ReceiveOptions } from './receive';
import { relatedAmong } from './related-files';
import type { ImportSource, Sources } from './sources';
import type { Answers, FileSummary, Report } from './stored';

export interface ReadOptions extends ReceiveOptions {
  answers: Answers;
  /** For every file that has no answer of its own. */
  defaults: RecordOptions;
  rememberedLabels?: LabelChoice;
}

export interface RecordFile {
  file: ImportSource;
  options: RecordOptions;
  /** The files that it was joined with. */
  related?: ImportSource[];
  reading: FileReading;
}

export type Findings = Pick<
  Report,
  | 'files'
  | 'questions'
  | 'problems'
  | 'unreadablePhotos'
  | 'warnings'
  | 'unlistedPhotos'
  | 'likelyPattern'
  | 'labels'
>;

/** Reading so many leaves a thread with more memory than writing them will need. */
const MANY_ROWS = 20_000;

export const answersFor = ({ files = [] }: Answers, name: string): NonNullable<Answers['files']>[number] =>
  files.find((file) => file.name === name) ?? { name };

function rememberedIn({ name, columns }: FileSummary, { defaults, answers }: ReadOptions): string[] {
  const isAmong = (roles: Answers['roles'], { header, role }: ColumnView): boolean =>
    roles?.some(([other, its]) => its === role && sameHeader(other, header)) ?? false;
  const headers = columns
    .filter((column) => isAmong(defaults.roles, column) && !isAmong(answers.roles, column))
    .map(({ header }) => header);
  return headers.length > 0
    ? [`${name}: read or dropped as in an earlier import: ${headers.join(', ')}.`]
    : [];
}

export async function readRecordFiles(
  { records }: Sources,
  given: ReadOptions,
  findings: Findings,
): Promise<RecordFile[]> {
  const read: RecordFile[] = [];
  const roles = [...(given.defaults.roles ?? []), ...(given.answers.roles ?? [])];
  const logRoles = [...(given.defaults.logRoles ?? []), ...(given.answers.logRoles ?? [])];
  const included = records.filter(({ name }) => !answersFor(given.answers, name).leaveOut);
  const relatives = await relatedAmong(included, { ...given.defaults, roles });
  for (const [done, file] of records.entries()) {
    const { name, leaveOut, groups, ...own } = answersFor(given.answers, file.name);
    if (leaveOut) {
      findings.files.push({ name, kind: null, rows: 0, columns: [], leftOut: 'You left it out.' });
      continue;
    }
    await given.onProgress(`Reading ${name}`, done / records.length);
    const related = relatives.get(name);
    // Joined files have one column of dates, and so one answer about it.
    const dateOrder = related?.map((one) => answersFor(given.answers, one.name).dateOrder).find(Boolean);
    const { notAnimals = given.defaults.notAnimals } = given.answers;
    const options = {
      ...given.defaults,
      ...own,
      roles,
      notAnimals,
      logRoles,
      codes: [...(given.defaults.codes ?? []), ...(given.answers.codes ?? [])],
      ...(groups?.length && { groups }),
      ...(dateOrder && { dateOrder }),
    };
    const lane = laneFor(related ?? [file]);
    const reading = await runInThread('readRecordFile', { file, options, related }, lane);

    const { kind, rows, columns, logColumns, shape, codes, obstacle } = reading;
    const summary: FileSummary = {
      name,
      kind,
      rows,
      columns,
      logColumns,
      shape,
      codes,
      notAnimals,
      leftOut: null,
    };
    findings.files.push(summary);
    findings.warnings.push(
      ...rememberedIn(summary, given),
      ...rememberedCodesIn(summary, given.answers.codes),
    );
    // A folder of photos often holds other tables too.
    if (
      obstacle &&
      !file.isNamed &&
      !related &&
      (obstacle.topic === 'columns' || obstacle.topic === 'file')
    ) {
      summary.leftOut = obstacle.topic === 'file' ? obstacle.finding : `${name}: ${obstacle.finding}.`;
      findings.warnings.push(`Left out: ${summary.leftOut}`);
    } else if (obstacle) {
      const isAsked = related && findings.questions.some(({ finding }) => finding === obstacle.finding);
      if (!isAsked) findings.questions.push({ ...obstacle, file: name });
    } else read.push({ file, options, related, reading });
    for (const problem of reading.problems) findings.problems.push({ file: name, ...problem });
    findings.warnings.push(...reading.warnings.map((warning) => `${name}: ${warning}`));
  }
  if (sum(findings.files, ({ rows }) => rows) > MANY_ROWS)
    for (const lane of ['interactive', 'streaming'] as const) await endIdleThreads(lane);
  return read;
}
