// A camera that saves RAW and JPEG gives both files one name. The browser uses this file too.
import { hasPhotoExtension, hasRawExtension } from './format';

/** The same for the two files of one shot. */
export const shotOf = (path: string): string =>
  path
    .normalize('NFC')
    .replace(/\.\w+$/, '')
    .toLowerCase();

/** What two names of one photo share: a sheet may add a folder, leave out the extension or name the RAW file. */
export function stemOf(written: string): string {
  const name = written.replace(/^.*[\\/]/s, '').normalize('NFC');
  return hasPhotoExtension(name) ? shotOf(name) : name.toLowerCase();
}

/** Leaves out each RAW file that has its JPEG beside it. */
export function withoutRawTwins<File>(files: File[], pathOf: (file: File) => string): File[] {
  const developed = files.map(pathOf).filter((path) => hasPhotoExtension(path) && !hasRawExtension(path));
  const shots = new Set(developed.map(shotOf));
  return files.filter((file) => !hasRawExtension(pathOf(file)) || !shots.has(shotOf(pathOf(file))));
}
