import { createReadStream } from 'node:fs';
import { access, constants, stat } from 'node:fs/promises';
import { InputError } from '@/lib/errors';
import { fileInMemory, type InputFile } from '@/lib/formats/input-file';
import { MAX_PHOTO_BYTES } from '@/lib/formats/photo/format';
import { fileError } from '@/lib/platform/file-error';
import { readInput } from './files';

export async function openInput(path: string): Promise<InputFile> {
  const stats = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch((error: unknown) => Promise.reject(fileError(path, error)));
  // A pipe can be read only once.
  if (!stats.isFile()) return fileInMemory(await readInput(path), path);
  return {
    name: path,
    chunks: () => createReadStream(path),
    async bytes() {
      if (stats.size <= MAX_PHOTO_BYTES) return readInput(path);
      throw new InputError(
        `${path} is over the limit of ${MAX_PHOTO_BYTES / 2 ** 20} MB. Save a photo as a JPEG, or split a sheet into parts.`,
      );
    },
  };
}
