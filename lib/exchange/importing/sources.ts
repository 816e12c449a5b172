// From what the user named or uploaded to the photos and the files of records in it.
import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { groupBy, naturalOrder } from '@/lib/collections';
import { isInputError } from '@/lib/errors';
import { openingOf } from '@/lib/formats/input-file';
import { isSidecarName } from '@/lib/formats/labels/sidecar-names';
import { detectPhotoFormat, hasPhotoExtension, isSystemLitter } from '@/lib/formats/photo/format';
import { workbookFormat } from '@/lib/formats/table/workbooks/format';
import { fileError } from '@/lib/platform/file-error';
import { openStored, type StoredFile } from '@/lib/platform/stored-file';
import { filesInZip } from '@/lib/platform/zip';

export interface ImportSource extends StoredFile {
  /** Chosen by itself, so it has to be readable. A folder or a zip may also hold files that are no records. */
  isNamed: boolean;
  /** It lies among the user's own files, so the photos that it names may be looked for beside it. */
  isInPlace?: boolean;
}

export interface Sources {
  photos: ImportSource[];
  records: ImportSource[];
  sidecars: ImportSource[];
  /** Neither photos nor tables. */
  passedOver: string[];
  /** Zips and other files that could not be opened. */
  faults: { file: string; message: string }[];
}

const RECORD_EXTENSION = /\.(csv|tsv|tab|txt|xls[xm]?|f?ods|inp|gpx|km[lz])$/i;
const README = /(^|\/)read_?me[^/]*$/i;

export async function sourcesAt(paths: string[]): Promise<ImportSource[]> {
  const sources: ImportSource[] = [];
  for (const given of paths) {
    try {
      const root = path.resolve(given);
      const isFolder = (await stat(root)).isDirectory();
      for (const inner of isFolder ? await readdir(root, { recursive: true }) : ['']) {
        const file = path.join(root, inner);
        const name = path.join(path.basename(root), inner).split(path.sep).join('/').normalize('NFC');
        const stats = await stat(file).catch(() => null);
        if (stats?.isFile())
          sources.push({ name, path: file, bytes: stats.size, isNamed: !isFolder, isInPlace: true });
      }
    } catch (error) {
      throw fileError(given, error);
    }
  }
  // A file may be named beside its folder. Two that share a name go by their whole paths.
  const distinct = [
    ...new Map(sources.toSorted((a, b) => +a.isNamed - +b.isNamed).map((one) => [one.path, one])).values(),
  ];
  const byName = groupBy(distinct, ({ name }) => name);
  return distinct.map((one) =>
    byName.get(one.name)?.length === 1 ? one : { ...one, name: one.path.split(path.sep).join('/') },
  );
}

export async function sortSources(
  given: ImportSource[],
  isLeftOut: (name: string) => boolean,
): Promise<Sources> {
  const sources: Sources = { photos: [], records: [], sidecars: [], passedOver: [], faults: [] };

  async function sort(file: ImportSource): Promise<void> {
    if (isSystemLitter(file.name) || (!file.isNamed && README.test(file.name))) return;
    // A damaged photo stays in the list, so that it gets named with its cause.
    if (hasPhotoExtension(file.name)) return void sources.photos.push(file);
    if (isSidecarName(file.name)) return void sources.sidecars.push(file);
    if (RECORD_EXTENSION.test(file.name) || isLeftOut(file.name)) return void sources.records.push(file);
    const opening = await openingOf(openStored(file));
    if (detectPhotoFormat(opening)) return void sources.photos.push(file);
    const mayBeZip = !file.zipped && (workbookFormat(opening) === 'zip' || /\.zip$/i.test(file.name));
    const contents = mayBeZip ? await filesInZip(file) : null;
    if (contents) return sortAll(contents.map((inner) => ({ ...inner, isNamed: false })));
    if (file.isNamed) sources.records.push(file);
    else sources.passedOver.push(file.name);
  }

  async function sortAll(files: ImportSource[]): Promise<void> {
    for (const file of files.toSorted((a, b) => naturalOrder(a.name, b.name))) {
      await sort(file).catch((error: unknown) => {
        if (!isInputError(error)) throw error;
        sources.faults.push({ file: file.name, message: error.message });
      });
    }
  }

  await sortAll(given);
  return sources;
}

/** From the files and folders that were chosen. */
export function nameOfImport(chosen: string[]): string {
  const names = [...new Set(chosen)].sort(
    (a, b) => +hasPhotoExtension(a) - +hasPhotoExtension(b) || naturalOrder(a, b),
  );
  return names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');
}
