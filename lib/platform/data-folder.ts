import { mkdir, readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '@/lib/errors';
import { writeDurably } from './durable-file';
import { errorCode, failingAt, fileError } from './file-error';

const FORMAT_VERSION = 1;
const MARKER = 'finmark.json';

export function dataPath(...parts: string[]): string {
  const folder = process.env.FINMARK_DATA;
  if (!folder) throw new Error('No data folder is open. Start the app with "npm start" or "finmark serve".');
  return path.join(folder, ...parts);
}

async function formatVersionOf(folder: string): Promise<number | null> {
  const marker = path.join(folder, MARKER);
  try {
    return Number((JSON.parse(await readFile(marker, 'utf8')) as { format: unknown }).format);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    if (error instanceof SyntaxError)
      throw new InputError(`${marker} is damaged. Make it read {"format":1}, then run "finmark verify".`);
    throw fileError(folder, error);
  }
}

async function createFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const entries = await readdir(folder);
  // Another command may be creating the same folder at this moment.
  if (entries.includes(MARKER)) return;
  if (entries.some((name) => !name.startsWith('.') && name !== 'lost+found')) {
    throw new InputError(
      `${folder} holds other files. Give --data a new or empty folder, or one of Finmark's.`,
    );
  }
  await writeDurably(path.join(folder, MARKER), `${JSON.stringify({ format: FORMAT_VERSION })}\n`);
}

export async function isDataFolder(folder: string): Promise<boolean> {
  return (await formatVersionOf(folder)) !== null;
}

/** Makes `folder` this process's data folder, creating it if need be. */
export async function openDataFolder(folder: string): Promise<void> {
  const version = await formatVersionOf(folder);
  if (version === null) await createFolder(folder).catch(failingAt(folder));
  else if (!(version <= FORMAT_VERSION)) {
    throw new InputError(`${folder} was written by a newer Finmark. Update Finmark to open it.`);
  }
  process.env.FINMARK_DATA = path.resolve(folder);
}
