import path from 'node:path';
import { mapLimited } from '@/lib/collections';
import { isInputError } from '@/lib/errors';
import { readSightings, type SheetOptions, type Sighting } from '@/lib/formats/sightings/read';
import { THREADS } from '@/lib/platform/threads/pool';
import { count } from '@/lib/wording';
import { receivePhoto, type ReceivedPhoto } from '../photos';
import { photoFinder, readSource, sortSources } from './sources';

export interface RowProblem {
  file: string;
  row: number;
  message: string;
}

export interface ImportRow extends Sighting {
  /** The file that it is a row of. */
  source: string;
  photos: ReceivedPhoto[];
}

/** Everything that the named files hold, read and checked but not yet in any study. */
export interface ImportContents {
  source: string;
  rows: ImportRow[];
  loosePhotos: ReceivedPhoto[];
  problems: RowProblem[];
  unreadablePhotos: string[];
  warnings: string[];
}

export interface ReadOptions extends SheetOptions {
  dryRun: boolean;
  onProgress: (done: number, total: number) => void;
}

/** Each file gives a photo, or the reason why it is none. */
async function receiveAll(
  files: string[],
  { dryRun, onProgress }: ReadOptions,
): Promise<Map<string, ReceivedPhoto | string>> {
  const received = new Map<string, ReceivedPhoto | string>();
  await mapLimited(files, THREADS + 1, async (file) => {
    try {
      const photo = await receivePhoto(await readSource(file), file, { keep: !dryRun });
      received.set(file, { ...photo, name: path.basename(photo.name) });
    } catch (error) {
      if (!isInputError(error)) throw error;
      received.set(file, error.message);
    }
    onProgress(received.size, files.length);
  });
  return received;
}

function passedOverWarning(files: string[]): string {
  const names = files.slice(0, 5).join(', ') + (files.length > 5 ? ', …' : '');
  return `Passed over ${count(files.length, 'file')} that no photo reader knows: ${names}. To import a sheet, name it.`;
}

export async function readImport(paths: string[], options: ReadOptions): Promise<ImportContents> {
  const { photos, sheets, passedOver } = await sortSources(paths);
  const ignored = passedOver.filter(
    (file) => !sheets.some((sheet) => path.resolve(sheet) === path.resolve(file)),
  );
  const warnings = ignored.length > 0 ? [passedOverWarning(ignored)] : [];
  const problems: RowProblem[] = [];
  const find = photoFinder();
  const sightings = [];
  for (const file of sheets) {
    const sheet = await readSightings(await readSource(file), file, options);
    problems.push(...sheet.problems.map((problem) => ({ file, ...problem })));
    warnings.push(...sheet.warnings);
    if (sheet.unusedColumns.length > 0)
      warnings.push(`${file}: kept as notes: ${sheet.unusedColumns.join(', ')}.`);
    for (const sighting of sheet.sightings) {
      const located = [];
      for (const written of sighting.files) located.push(await find(path.dirname(file), written));
      sightings.push({ ...sighting, source: file, located });
    }
  }

  const named = new Set(sightings.flatMap(({ located }) => located));
  const loose = [...new Set(photos.map((file) => path.resolve(file)))].filter((file) => !named.has(file));
  const received = await receiveAll([...named, ...loose], options);
  const outcomesOf = (files: string[]): { photos: ReceivedPhoto[]; faults: string[] } => {
    const outcomes = files.flatMap((file) => received.get(file) ?? []);
    return {
      photos: outcomes.filter((one) => typeof one !== 'string'),
      faults: outcomes.filter((one) => typeof one === 'string'),
    };
  };

  const rows = sightings.flatMap(({ located, ...sighting }) => {
    const { photos, faults } = outcomesOf(located);
    problems.push(...faults.map((message) => ({ file: sighting.source, row: sighting.row, message })));
    return faults.length > 0 ? [] : { ...sighting, photos };
  });
  const { photos: loosePhotos, faults: unreadablePhotos } = outcomesOf(loose);
  const source = paths.map((file) => path.basename(path.resolve(file))).join(', ');
  return { source, rows, loosePhotos, problems, unreadablePhotos, warnings };
}
