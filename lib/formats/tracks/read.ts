import { openingOf, type InputFile } from '../input-file';
import type { LogOptions } from '../table/log';
import { decodeText } from '../text';
import { readGpx } from './gpx';
import { readTrackTable } from './table';
import type { Track } from './track';

export function isGpx(opening: Uint8Array): boolean {
  return /^\s*(<[?!].*)?<(\w+:)?gpx[\s>/]/s.test(decodeText(opening));
}

/** A GPS track, as GPX or as a table. */
export async function readTrack(file: InputFile, options?: LogOptions): Promise<Track> {
  return isGpx(await openingOf(file)) ? readGpx(file) : readTrackTable(file, options);
}
