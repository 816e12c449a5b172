import type { DetectionLog } from '@/lib/formats/detections/log';
import type { StoredFile } from '@/lib/platform/stored-file';
import { cancellable } from '@/lib/platform/threads/cancelling';
import { runInThread } from '@/lib/platform/threads/pool';
import { changeStudy, type Actor } from '../change';
import { storeDetections, type AddedDetections } from './detections';
import { faultyRowsText, NeedsAnswer, settled, type UploadOptions } from './upload';

const PROGRESS_MS = 250;
/** Of the time that a large file takes. */
const READING_SHARE = 0.85;

async function read(
  file: StoredFile,
  { dateOrder, receiver, zone, onProgress }: UploadOptions,
): Promise<DetectionLog> {
  const progress = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT));
  const over = new AbortController();
  const reading = cancellable(over.signal, () =>
    runInThread('readDetectionLog', { file, dateOrder, receiver, zone, progress }, 'streaming'),
  );
  const pause = (): Promise<null> => new Promise((resolve) => setTimeout(resolve, PROGRESS_MS, null));
  try {
    for (;;) {
      const log = await Promise.race([reading, pause()]);
      if (log) return settled(file.name, log);
      await onProgress?.(READING_SHARE * progress[0]);
    }
  } finally {
    over.abort();
  }
}

/** The file is read before the study is locked, so that colleagues can work meanwhile. */
export async function addDetectionFile(
  actor: Actor,
  file: StoredFile,
  options: UploadOptions = {},
): Promise<AddedDetections> {
  const log = await read(file, options);
  if (log.faulty > 0 && !options.skipProblems)
    throw new NeedsAnswer(faultyRowsText(file.name, log.faulty, log.problems), 'skip');
  return changeStudy(actor, (change) =>
    storeDetections(change, log, {
      onProgress: (share) => options.onProgress?.(READING_SHARE + (1 - READING_SHARE) * share),
    }),
  );
}
