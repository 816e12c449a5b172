/** A file on its way from the browser: kept on disk while it is read, and no longer. */
import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { InputError } from '@/lib/errors';
import type { DetectionOptions } from '@/lib/formats/detections/source';
import type { DoubtTopic } from '@/lib/formats/doubt';
import type { RowProblem } from '@/lib/formats/table/grid';
import { dataPath } from '@/lib/platform/data-folder';
import { fileError } from '@/lib/platform/file-error';
import type { StoredFile } from '@/lib/platform/stored-file';
import type { Unsettled } from '@/lib/platform/threads/telemetry-tasks';
import { count } from '@/lib/wording';
import { writeReceived } from '../photos/write-upload';

/** Told the share that is done. It stops the work by throwing. */
export type OnProgress = (share: number) => unknown;

export interface UploadOptions extends DetectionOptions {
  skipProblems?: boolean;
  onProgress?: OnProgress;
}

export type Remedy = 'skip' | DoubtTopic;

export type UploadResult = { summary: string; warnings: string[] } | { error: string; remedy?: Remedy };

/** The same file would be taken with `skipProblems`, or with the answer to a doubt. */
export class NeedsAnswer extends InputError {
  constructor(
    message: string,
    readonly remedy: Remedy,
  ) {
    super(message);
  }
}

const FOLDER = 'uploads';
const ABANDONED_MS = 86_400_000;
const PROBLEMS_NAMED = 5;

export const discardUpload = ({ path }: Pick<StoredFile, 'path'>): Promise<void> =>
  rm(path, { force: true, maxRetries: 3 });

export async function saveUpload(name: string, content: AsyncIterable<Uint8Array>): Promise<StoredFile> {
  const file = { name, path: dataPath(FOLDER, `${Date.now()}-${randomUUID()}`) };
  try {
    await mkdir(dataPath(FOLDER), { recursive: true });
    for (const left of await readdir(dataPath(FOLDER))) {
      if (parseInt(left) < Date.now() - ABANDONED_MS) await discardUpload({ path: dataPath(FOLDER, left) });
    }
    return { ...file, bytes: await writeReceived(file.path, name, content) };
  } catch (error) {
    await discardUpload(file);
    throw fileError(name, error);
  }
}

export function settled<Reading extends object>(name: string, reading: Reading | Unsettled): Reading {
  if ('doubt' in reading) throw new NeedsAnswer(`${name}: ${reading.doubt}.`, reading.topic);
  return reading;
}

export function faultyRowsText(name: string, faulty: number, problems: readonly RowProblem[]): string {
  const named = problems.slice(0, PROBLEMS_NAMED).map(({ row, message }) => `Row ${row}: ${message}`);
  return `${name} has ${count(faulty, 'faulty row')}, so nothing was imported. ${named.join(' ')}`;
}
