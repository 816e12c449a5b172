// Everything that an import's files hold, read and checked but not yet in any study.
import type { FileReading, RecordOptions } from '@/lib/formats/importable';
import type { LabelChoice } from '@/lib/formats/labels/choice';
import { PHOTO_NAMES, type NameReading } from '@/lib/formats/names/read';
import { sameHeader } from '@/lib/formats/sightings/roles';
import type { ColumnView } from '@/lib/formats/sightings/types';
import { runInThread } from '@/lib/platform/threads/pool';
import { count } from '@/lib/wording';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import { rememberedCodesIn } from './codes';
import { filedBefore } from './filed-before';
import { choiceFor, fileByLabels } from './labels/filing';
import { PhotoLabels } from './labels/photo-labels';
import { StudyPhotos } from './labels/study-photos';
import { laneFor } from './lane';
import { fileByName } from './named-photos';
import { findOwnExport } from './own-export';
import { PhotoFinder } from './photo-finder';
import { receiveAll, type ReceiveOptions } from './receive';
import { relatedAmong } from './related-files';
import { sortSources, type ImportSource, type Sources } from './sources';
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

export interface SightingList {
  /** Null where the rows stand for photos' names. */
  file: string | null;
  batches: Uint8Array[];
  madeUpIds?: string[];
  /** The study itself wrote this sheet. */
  isOwnExport?: boolean;
  /** By the name that a row gives: the photo, or why there is none. */
  photos: Map<string, ReceivedPhoto | string>;
}

export interface ImportContents {
  records: RecordFile[];
  lists: SightingList[];
  loosePhotos: ReceivedPhoto[];
  findings: Findings;
}

type Findings = Pick<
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

const NAMES_TRIED = 200;
const NAMES_SHOWN = 5;

const answersFor = ({ files = [] }: Answers, name: string): NonNullable<Answers['files']>[number] =>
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

async function readRecordFiles(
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
    const reading = await runInThread(
      'readRecordFile',
      { file, options, related },
      laneFor(related ?? [file]),
    );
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
  return read;
}

/** What the names of the photos that no sheet lists say. Without a pattern they say nothing, though one may be offered. */
async function readUnlisted(
  photos: ImportSource[],
  { answers, defaults }: ReadOptions,
  findings: Findings,
): Promise<NameReading[] | null> {
  const names = photos.map(({ name }) => name);
  const first = names.filter((_, at) => at % Math.ceil(names.length / NAMES_TRIED) === 0);
  findings.unlistedPhotos = { count: names.length, first };
  if (names.length === 0) return null;
  if (!answers.pattern) {
    findings.likelyPattern = await runInThread('likelyLayoutOf', first, 'interactive');
    return null;
  }
  const { dateOrder = defaults.dateOrder } = answersFor(answers, PHOTO_NAMES);
  const read = await runInThread(
    'readPhotoNames',
    { names, pattern: answers.pattern, dateOrder },
    'interactive',
  );
  if (Array.isArray(read)) return read;
  findings.questions.push({ topic: 'date-order', file: PHOTO_NAMES, ...read });
  return null;
}

function firstFindings({ faults, passedOver }: Sources): Findings {
  const names = passedOver.slice(0, NAMES_SHOWN).join(', ') + (passedOver.length > NAMES_SHOWN ? ', …' : '');
  return {
    files: faults.map(({ file }) => ({ name: file, kind: null, rows: 0, columns: [], leftOut: null })),
    questions: faults.map(({ file, message }) => ({ topic: 'file', file, finding: message, message })),
    warnings: names
      ? [`Passed over ${count(passedOver.length, 'file')} with neither a photo nor a table: ${names}.`]
      : [],
    ...{ problems: [], unreadablePhotos: [], unlistedPhotos: { count: 0, first: [] }, likelyPattern: null },
  };
}

export async function readImport(given: ImportSource[], options: ReadOptions): Promise<ImportContents> {
  const sources = await sortSources(given, (name) => answersFor(options.answers, name).leaveOut === true);
  const findings = firstFindings(sources);
  const records = await readRecordFiles(sources, options, findings);

  const own = await findOwnExport(
    options.studyId,
    records.map(({ reading }) => reading),
  );
  const labels = new PhotoLabels(await StudyPhotos.of(options.studyId));
  const choice = choiceFor(options);
  const photos = (await labels.pair(sources)).filter(({ name }) => !own.isCopy(name));
  const finder = new PhotoFinder(photos);
  const located = [];
  for (const { file, reading } of records) {
    const found = new Map<string, ImportSource | string>();
    for (const written of reading.sightings.photoNames)
      if (!own.isCopy(written)) found.set(written, await finder.find(file, written));
    located.push({
      file: file.name,
      batches: reading.sightings.batches,
      madeUpIds: reading.madeUpIds,
      isOwnExport: own.readings.has(reading),
      found,
    });
  }
  const listed = new Set(
    located.flatMap(({ found }) => [...found.values()].filter((one) => typeof one !== 'string')),
  );
  const unlisted = photos.filter((photo) => !listed.has(photo));
  await labels.read([...listed], unlisted, options.onProgress);
  const readings = await readUnlisted(unlisted, options, findings);

  const isHeldUp =
    findings.questions.length > 0 || findings.problems.length > (options.answers.acceptedProblems ?? 0);
  const receipts = await receiveAll([...listed, ...unlisted], {
    ...options,
    keep: options.keep && !isHeldUp,
    samePicture: (name, photo) => labels.study.samePicture(name, photo),
    isUnwanted: (file) => choice.rejected === 'leave-out' && !listed.has(file) && labels.isRejected(file),
  });
  labels.correct(receipts);
  findings.warnings.push(...labels.remarks.list());
  const receiptOf = (file: ImportSource | string): ReceivedPhoto | string =>
    typeof file === 'string' ? file : (receipts.get(file) ?? '');
  const lists: SightingList[] = located.map(({ found, ...list }) => ({
    ...list,
    photos: new Map([...found].map(([written, file]) => [written, receiptOf(file)])),
  }));

  // The twin of a RAW or JPEG file that has been seen is no further photo.
  const seen = new Set([...listed].map(receiptOf));
  const filed = unlisted.flatMap((file, at) => {
    const photo = receiptOf(file);
    if (typeof photo === 'string') findings.unreadablePhotos.push(photo);
    if (typeof photo === 'string' || seen.has(photo)) return [];
    seen.add(photo);
    return { name: file.name, photo, reading: readings?.[at] ?? null };
  });
  if (filed.length + findings.questions.length === 0 && records.every(({ reading }) => reading.rows === 0)) {
    const finding = 'Found no photo or record to import.';
    const message = [finding, ...findings.unreadablePhotos, ...findings.warnings].join(' ');
    findings.questions.push({ topic: 'file', file: '', finding, message });
  }
  const labelled = await fileByLabels(filed, labels, choice, options);
  findings.labels = labelled.offer;
  findings.warnings.push(...labelled.warnings);
  if (labelled.namesAnimals) findings.likelyPattern = null;
  else if (!readings)
    return { records, lists, loosePhotos: labelled.photos.map(({ photo }) => photo), findings };

  const before = await filedBefore(options.studyId, filed);
  const { sightings, loose, problems, warnings } = fileByName(
    labelled.photos,
    options.answers.undated,
    before,
  );
  lists.push({
    file: null,
    batches: sightings.batches,
    photos: new Map(filed.map(({ name, photo }) => [name, photo])),
  });
  findings.problems = findings.problems.concat(problems);
  findings.warnings.push(...warnings);
  return { records, lists, loosePhotos: loose, findings };
}
