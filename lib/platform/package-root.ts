import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  if (existsSync(path.join(folder, 'bin', 'finmark.js'))) return folder;
  if (folder === path.dirname(folder))
    throw new Error('Finmark cannot find its own files. Install it again.');
  return findRoot(path.dirname(folder));
}

/** A file that ships with Finmark. The pages' bundle cannot tell where it lies, so `serve` tells it. */
export function packagePath(...parts: string[]): string {
  return path.join(
    process.env.FINMARK_ROOT ?? findRoot(path.dirname(fileURLToPath(import.meta.url))),
    ...parts,
  );
}
