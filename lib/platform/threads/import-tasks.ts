import { groupBy } from '@/lib/collections';
import { readRecords, type FileReading, type RecordOptions } from '@/lib/formats/importable';
import { likelyLayout } from '@/lib/formats/names/layouts';
import { readNames, type NameReading } from '@/lib/formats/names/read';
import type { DateOrder } from '@/lib/formats/cells/date';
import { Doubt } from '@/lib/formats/doubt';
import { findRelatedFiles } from '@/lib/formats/sightings/related/files';
import { writeSkippedRows, type SkippedRow } from '@/lib/formats/sightings/skipped';
import { openSource } from '@/lib/formats/sightings/source';
import { logOptionsOf } from '@/lib/formats/surveys/choice';
import { openSurveyLog } from '@/lib/formats/surveys/read';
import { openStored, type StoredFile } from '../stored-file';

interface Order {
  file: StoredFile;
  options: RecordOptions;
  related?: StoredFile[];
}

export function readRecordFile({ file, options, related }: Order): Promise<FileReading> {
  return readRecords({ ...openStored(file), related: related?.map(openStored) }, options);
}

export function findRelated(order: {
  files: StoredFile[];
  options: RecordOptions;
}): Promise<Map<string, string[]>> {
  return findRelatedFiles(order.files.map(openStored), order.options);
}

export function readPhotoNames(order: {
  names: string[];
  pattern: string;
  dateOrder?: DateOrder;
}): NameReading[] | Pick<Doubt, 'finding' | 'message'> {
  try {
    return readNames(order.names, order.pattern, order.dateOrder);
  } catch (error) {
    if (error instanceof Doubt) return { finding: error.finding, message: error.message };
    throw error;
  }
}

export const likelyLayoutOf = (names: string[]): string | null => likelyLayout(names)?.pattern ?? null;

interface Skipped {
  file: string;
  sheet?: string;
  row: number | null;
  message: string;
}

/** Reads the sheets again, which spares every import from keeping every row's cells. */
export async function skippedRowsAsCsv(order: {
  sheets: (Order & { isLog: boolean })[];
  problems: Skipped[];
}): Promise<string> {
  const keyOf = ({ file, sheet = '', row }: Omit<Skipped, 'message'>): string =>
    JSON.stringify([file, sheet, row]);
  const byRow = groupBy(order.problems, keyOf);
  const written = new Map<string, Pick<SkippedRow, 'header' | 'cells'>>();
  for (const { file, options, related, isLog } of order.sheets) {
    const { tables } = isLog
      ? await openSurveyLog(openStored(file), logOptionsOf(options))
      : await openSource(await openStored(file).bytes(), file.name, options, related?.map(openStored));
    for (const { title, header, rows } of tables) {
      for (const { row, cells } of rows) {
        const key = keyOf({ file: file.name, sheet: tables.length > 1 ? title : '', row });
        if (byRow.has(key)) written.set(key, { header, cells });
      }
    }
  }
  return writeSkippedRows(
    [...byRow].map(([key, problems]) => ({
      ...(written.get(key) ?? { header: [], cells: [] }),
      place: problems[0].row === null ? problems[0].file : `${problems[0].file}, row ${problems[0].row}`,
      cause: problems.map(({ message }) => message).join(' '),
    })),
  );
}
