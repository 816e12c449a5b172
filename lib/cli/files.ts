import { readFile, writeFile } from 'node:fs/promises';
import { fileError } from '@/lib/platform/file-error';

export function readInput(path: string): Promise<Buffer> {
  return readFile(path).catch((error: unknown) => Promise.reject(fileError(path, error)));
}

export function writeOutput(path: string, content: string | Uint8Array): Promise<void> {
  return writeFile(path, content).catch((error: unknown) => Promise.reject(fileError(path, error)));
}
