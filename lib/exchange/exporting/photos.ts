import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { isInputError, messageOf } from '@/lib/errors';
import { hasPhotoExtension } from '@/lib/formats/photo/format';
import type { NamedContent } from '@/lib/formats/writing/content';
import { photoPath } from '@/lib/platform/photo-store';
import { runInThread } from '@/lib/platform/threads/pool';
import type { ExportedEncounter } from './encounters';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import type { Order } from './order';

export type ExportedPhoto = ExportedEncounter['photos'][number];

/** Of an original. Its bytes know its format better than its name does, except among the kinds of RAW. */
export function extensionOf({ format, name }: ExportedPhoto): string {
  if (format === 'raw' && name && hasPhotoExtension(name)) return path.extname(name).slice(1).toLowerCase();
  return format === 'jpeg' ? 'jpg' : format;
}

export function photoBytes({ sha256 }: ExportedPhoto, form: 'original' | 'bare JPEG'): Promise<Uint8Array> {
  const file = photoPath(sha256, 'original');
  return form === 'original'
    ? readFile(file)
    : runInThread('stripPhoto', { path: file, name: sha256 }, 'interactive');
}

/** One lost or damaged file must not cost the whole export, least of all when that is a rescue. */
export async function unlessLost<Picture>(
  reading: Promise<Picture>,
  encounterNumber: number,
  warnings: string[],
): Promise<Picture | null> {
  try {
    return await reading;
  } catch (error) {
    // An error's code does not survive the way out of a thread.
    if (!isInputError(error) && !messageOf(error).startsWith('ENOENT')) throw error;
    warnings.push(
      `A photo of encounter ${encounterNumber} is left out: its file is missing or damaged. Restore the data folder’s photos from a copy.`,
    );
    return null;
  }
}

/** Goes last in an archive, when all is known that went wrong on the way. */
export function readme({ study, simulated }: Order, paragraphs: string[]): NamedContent {
  const text = [`${study.name}, exported from Finmark.`, ...(simulated ? [SIMULATED] : []), ...paragraphs];
  return { name: 'README.txt', content: `${text.join('\n\n')}\n` };
}
