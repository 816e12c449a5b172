import { formatInstant } from '../cells/instant';
import type { InputFile } from '../input-file';
import { serialOf, tagCode } from './codes';
import { readDetections, type Detection, type DetectionReport } from './read';
import type { DetectionOptions } from './source';

export interface DetectionSummary extends DetectionReport {
  tags: number;
  receivers: number;
  /** UTC. A file need not be in order of time. */
  firstTime: string | null;
  lastTime: string | null;
}

export async function summariseDetections(
  file: InputFile,
  options?: DetectionOptions,
): Promise<DetectionSummary> {
  const [tags, receivers] = [new Set<string>(), new Set<string>()];
  let [first, last] = [Infinity, -Infinity];
  const tally = ({ time, tag, receiver }: Detection): void => {
    tags.add(tag);
    if (receiver) receivers.add(receiver);
    first = Math.min(first, time);
    last = Math.max(last, time);
  };
  const { rows, ...report } = await readDetections(file, tally, options);
  const [firstTime, lastTime] = [first, last].map((time) => (tags.size > 0 ? formatInstant(time) : null));
  // As an import counts them, which takes VR2W-1234 and 1234 for one receiver.
  const [codes, serials] = [new Set([...tags].map(tagCode)), new Set([...receivers].map(serialOf))];
  return { rows, tags: codes.size, receivers: serials.size, firstTime, lastTime, ...report };
}
