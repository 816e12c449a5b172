import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { groupBy } from '@/lib/collections';
import { hasPhotoExtension } from '@/lib/formats/photo/format';
import { shotOf, withoutRawTwins } from '@/lib/formats/photo/pairs';
import type { ImportSource } from './sources';

/** Windows ignores letter case, and macOS splits accents. */
export const foldedPath = (name: string): string => name.normalize('NFC').toLowerCase().replaceAll('\\', '/');

const baseOf = (name: string): string => path.posix.basename(foldedPath(name));

function sharedEnding(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => foldedPath(name).split('/').reverse());
  const differing = left.findIndex((part, at) => part !== right[at]);
  return differing < 0 ? left.length : differing;
}

function best(photos: ImportSource[], score: (photo: ImportSource) => number): ImportSource[] {
  const scores = photos.map(score);
  const top = Math.max(...scores);
  return photos.filter((_, at) => scores[at] === top);
}

/** Finds the photo that a sheet means, though it gives a path on another computer, or no folder, or no extension. */
export class PhotoFinder {
  private readonly byBase: Map<string, ImportSource[]>;
  private readonly byStem: Map<string, ImportSource[]>;
  private readonly byPath: Map<string, ImportSource>;
  private readonly listings = new Map<string, Map<string, string[]>>();

  constructor(photos: ImportSource[]) {
    this.byBase = groupBy(photos, ({ name }) => baseOf(name));
    this.byStem = groupBy(
      withoutRawTwins(photos, ({ name }) => name),
      ({ name }) => shotOf(baseOf(name)),
    );
    this.byPath = new Map(photos.filter(({ zipped }) => !zipped).map((photo) => [photo.path, photo]));
  }

  /** A photo, or why there is none. */
  async find(sheet: ImportSource, written: string): Promise<ImportSource | string> {
    const beside = sheet.isInPlace ? await this.onDisk(sheet, written) : null;
    if (beside) return beside;
    const folder = path.posix.dirname(sheet.name);
    const relative = path.posix.join(folder, written.replaceAll('\\', '/'));
    const named =
      (hasPhotoExtension(written) ? null : this.byStem.get(baseOf(written))) ??
      this.byBase.get(baseOf(written)) ??
      [];
    const exact = named.find(({ name }) => name === relative);
    if (exact) return exact;

    // Cameras repeat their numbers, so "2019/DSC_1.jpg" is never the one in the folder 2020.
    const mustAgree = Math.min(2, foldedPath(written).replace(/^\.\//, '').split('/').length);
    const withExtension = (photo: ImportSource): string =>
      path.posix.join(path.posix.dirname(foldedPath(written)), baseOf(photo.name));
    const agreement = (photo: ImportSource): number => sharedEnding(withExtension(photo), photo.name);
    const fitting = named.filter(
      (photo) => agreement(photo) >= Math.min(mustAgree, photo.name.split('/').length),
    );
    const nearness = ({ name }: ImportSource): number =>
      Number(name.startsWith(`${folder}/`)) + Number(foldedPath(name) === foldedPath(relative));
    const found = best(best(fitting, agreement), nearness);
    if (found.length === 1) return found[0];
    if (found.length > 1)
      return `The photo "${written}" could be ${found[0].name} or ${found[1].name}. Add its folder to the name.`;
    const elsewhere =
      named.length > 0 ? ` There is one of that name in another folder: ${named[0].name}.` : '';
    return `The photo "${written}" is missing.${elsewhere}`;
  }

  private async onDisk(sheet: ImportSource, written: string): Promise<ImportSource | null> {
    let file = path.dirname(sheet.path);
    const wanted = path.resolve(file, written.replaceAll('\\', '/'));
    for (const part of path.relative(file, wanted).split(path.sep)) {
      const alike = (await this.listing(file)).get(foldedPath(part)) ?? [];
      file = path.resolve(file, alike.length === 1 ? alike[0] : part);
    }
    const stats = await stat(file).catch(() => null);
    if (!stats?.isFile()) return null;
    const name = path.relative(path.dirname(sheet.path), file).split(path.sep).join('/').normalize('NFC');
    const photo = this.byPath.get(file) ?? { name, path: file, bytes: stats.size, isNamed: false };
    this.byPath.set(file, photo);
    return photo;
  }

  private async listing(folder: string): Promise<Map<string, string[]>> {
    const listing =
      this.listings.get(folder) ?? groupBy(await readdir(folder).catch((): string[] => []), foldedPath);
    this.listings.set(folder, listing);
    return listing;
  }
}
