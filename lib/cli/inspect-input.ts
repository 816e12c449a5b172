import { access, constants, stat } from 'node:fs/promises';
import { fileInMemory, type InputFile } from '@/lib/formats/input-file';
import { failingAt } from '@/lib/platform/file-error';
import { openStored } from '@/lib/platform/stored-file';
import { readInput } from './files';

export async function openInput(path: string): Promise<InputFile> {
  const stats = await access(path, constants.R_OK)
    .then(() => stat(path))
    .catch(failingAt(path));
  // A pipe can be read only once.
  if (!stats.isFile()) return fileInMemory(await readInput(path), path);
  return openStored({ name: path, path, bytes: stats.size });
}
