import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { mkdir, readdir, readFile, realpath, rename, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/lib/errors';
import { bytesOf, type Content, type NamedContent, type Sequence } from '@/lib/formats/writing/content';
import { requireInside } from '@/lib/formats/writing/names';
import { failingAt, fileError } from '@/lib/platform/file-error';

export function readInput(file: string): Promise<Buffer> {
  return readFile(file).catch(failingAt(file));
}

/** Whole or not at all: a failure or Ctrl-C leaves what was there before. */
export async function writeOutput(file: string, content: Content): Promise<void> {
  try {
    const existing = await stat(file).catch(() => null);
    // A pipe or a device has to be written to, not replaced.
    if (existing && !existing.isFile()) return await writeFile(file, bytesOf(content));
    await replace(existing ? await realpath(file) : file, content, existing?.mode);
  } catch (error) {
    throw fileError(file, error);
  }
}

async function replace(file: string, content: Content, mode?: number): Promise<void> {
  const draft = path.join(path.dirname(file), `.${randomUUID()}.part`);
  const discard = (): void => rmSync(draft, { force: true });
  process.once('exit', discard);
  try {
    await writeFile(draft, bytesOf(content), { mode });
    await rename(draft, file);
  } finally {
    process.off('exit', discard);
    discard();
  }
}

/** Only into a new or empty folder: among older files, an exact position could pass for a coarsened one. */
export async function writeFolder(folder: string, files: Sequence<NamedContent>): Promise<void> {
  const makeFolder = (made: string): Promise<unknown> =>
    mkdir(made, { recursive: true }).catch(failingAt(made));
  await makeFolder(folder);
  if ((await readdir(folder)).length > 0)
    throw new InputError(`${folder} already holds files. Name a new or empty folder, or a .zip file.`);
  for await (const { name, content } of files) {
    const file = path.join(folder, requireInside(name));
    await makeFolder(path.dirname(file));
    await writeOutput(file, content);
  }
}

export async function namesFolder(place: string): Promise<boolean> {
  const existing = await stat(place).catch(() => null);
  return existing ? existing.isDirectory() : /[/\\]$/.test(place) || path.extname(place) === '';
}
