// Everything that an import's files hold, read and checked but not yet in any study.
import { PHOTO_NAMES, type NameReading } from '@/lib/formats/names/read';
import { runInThread } from '@/lib/platform/threads/pool';
import { count } from '@/lib/wording';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import { filedBefore } from './filed-before';
import { choiceFor, fileByLabels } from './labels/filing';
import { PhotoLabels } from './labels/photo-labels';
import { StudyPhotos } from './labels/study-photos';
import { fileByName } from './named-photos';
import { findOwnExport } from './own-export';
import { PhotoFinder } from './photo-finder';
import { receiveAll } from './receive';
import {
  answersFor,
  readRecordFiles,
  type Findings,
  type ReadOptions,
  type RecordFile,
} from './record-files';
import { sortSources, type ImportSource, type Sources } from './sources';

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

const NAMES_TRIED = 200;
const NAMES_SHOWN = 5;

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
