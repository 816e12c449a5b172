// Which reader a file is for. Its content decides; its name counts only where the content says nothing.
import { InputError, isInputError } from '@/lib/errors';
import { LAYOUT_SEARCH_ROWS, startsDetections } from './detections/columns';
import { isLotekText } from './detections/lotek';
import { historyTableOf, holdsHistories, looksLikeHistories } from './histories/read';
import { isWorkbook, openingOf, type InputFile } from './input-file';
import { isSidecarName } from './labels/sidecar-names';
import { detectPhotoFormat, hasPhotoExtension } from './photo/format';
import { holdsOnlyLogs } from './surveys/source';
import { firstRows } from './table/stream';
import { decodeText } from './text';
import { startsTrack } from './tracks/columns';
import { isGpx } from './tracks/read';

export const FILE_KINDS = ['photo', 'sightings', 'histories', 'track', 'detections', 'surveys'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

const SAVE_AS_TABLE = 'If it holds a table, save that as CSV or .xlsx.';

/** Files that would otherwise be mistaken for a sheet with strange headers, by how they start. */
const UNREAD_KINDS: [start: RegExp, refusal: string][] = [
  [/^\s*<.*?<(kml|TrainingCenterDatabase)\b/s, 'is a KML or TCX track. Export it as GPX.'],
  [/^\s*<[?!a-z]/i, `is an XML or HTML document. ${SAVE_AS_TABLE}`],
  [/^MIME-Version:/i, `is a web archive. Open it in Excel, and save it as .xlsx or CSV.`],
  [/^\s*(\{\s*"|\[\s*[[{])/, `is a JSON document. ${SAVE_AS_TABLE}`],
  [/^(GIF8[79]a|BM.{3,4}\0{4}|.{4}ftypavif)/s, 'is a GIF, BMP or AVIF picture. Save it as a JPEG or PNG.'],
  [/^PK.{20,80}doc\.kml/s, 'is a KMZ track. Export it as GPX.'],
  [/^(Rar!|7z..')/s, 'is a RAR or 7z archive. Unpack it, or pack it as a zip.'],
  [/^%PDF/, `is a PDF document. ${SAVE_AS_TABLE}`],
];

/** A table that is nothing else is taken for sightings, whose reader says what it lacks. */
export async function identifyFile(file: InputFile): Promise<FileKind> {
  const opening = await openingOf(file);
  if (detectPhotoFormat(opening) || hasPhotoExtension(file.name)) return 'photo';
  if (isGpx(opening)) return 'track';
  if (isSidecarName(file.name))
    throw new InputError(`${file.name} is a photo’s sidecar. Inspect the photo beside it, to see both.`);

  const text = decodeText(opening);
  const isTableAsMarkup = isWorkbook(opening) && /^\s*</.test(text);
  const refusal = !isTableAsMarkup && UNREAD_KINDS.find(([start]) => start.test(text))?.[1];
  if (refusal) throw new InputError(`${file.name} ${refusal}`);
  if (/\.gpx$/i.test(file.name))
    throw new InputError(`${file.name} is empty or is not GPX. Export the track again.`);
  if (isLotekText(text)) return 'detections';
  if (!isWorkbook(opening) && looksLikeHistories(wholeLinesOf(text), file.name)) return 'histories';

  const rows = await firstRows(file, LAYOUT_SEARCH_ROWS).catch((error: unknown) => {
    if (isInputError(error)) return [];
    throw error;
  });
  if (startsDetections(rows)) return 'detections';
  if (rows.length > 0 && holdsHistories(historyTableOf(rows, file.name))) return 'histories';
  if (startsTrack(rows)) return 'track';
  return (await holdsOnlyLogs(file, rows)) ? 'surveys' : 'sightings';
}

/** The opening of a long file may end inside a quoted cell. */
function wholeLinesOf(text: string): Uint8Array {
  const cutShort = text.split('"').length % 2 === 0;
  return Buffer.from(cutShort ? text.replace(/[\r\n][^\r\n]*$/, '') : text);
}
