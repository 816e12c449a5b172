import { gatherDetections } from '@/lib/formats/detections/gather';
import type { DetectionLog } from '@/lib/formats/detections/log';
import type { DetectionOptions } from '@/lib/formats/detections/source';
import { readTaggingSheet, type TaggingSheet } from '@/lib/formats/detections/tagging-sheet';
import { Doubt, type DoubtTopic } from '@/lib/formats/doubt';
import { dailyDetectionsOf, type Instrument } from '@/lib/histories/telemetry/daily-detections';
import { openStored, type StoredFile } from '../stored-file';

export { noveltyOf } from '@/lib/histories/telemetry/daily-detections';

interface Order extends DetectionOptions {
  file: StoredFile;
}

/** In shared memory: the thread writes the share that it has read. */
interface Watch {
  progress: Float64Array;
}

/** A value, since an error loses its fields on the way out of a thread. */
export interface Unsettled {
  doubt: string;
  topic: DoubtTopic;
}

function unsettled(error: unknown): Unsettled {
  if (error instanceof Doubt) return { doubt: error.finding, topic: error.topic };
  throw error;
}

export function readDetectionLog({
  file,
  progress,
  ...options
}: Order & Watch): Promise<DetectionLog | Unsettled> {
  const input = openStored(file);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let bytes = 0;
    for await (const chunk of input.chunks()) {
      progress[0] = (bytes += chunk.length) / file.bytes;
      yield chunk;
    }
  }
  return gatherDetections({ ...input, chunks }, options).catch(unsettled);
}

export function readTags({ file, dateOrder }: Order): Promise<TaggingSheet | Unsettled> {
  return readTaggingSheet(openStored(file), { dateOrder }).catch(unsettled);
}

/** As text, which the main thread hands to the database without building it again. */
export function dailyDetectionsAsJson(instrument: Instrument): string {
  return JSON.stringify(dailyDetectionsOf(instrument));
}
