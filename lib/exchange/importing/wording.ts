import { count } from '@/lib/wording';
import type { Report } from './stored';

const KINDS = ['photo', 'encounter', 'individual', 'group', 'survey', 'track', 'detection'] as const;

/** "2 photos, 3 encounters and 1 individual", or "nothing". */
export function describeAdditions(report: Report): string {
  const parts = KINDS.flatMap((kind) => (report[`${kind}s`] > 0 ? count(report[`${kind}s`], kind) : []));
  if (report.completed > 0) parts.push(`details of ${count(report.completed, 'known encounter')}`);
  if (report.frames && report.photos === 0)
    parts.push(`the animals of ${count(report.frames.affected, 'known photo')}`);
  return new Intl.ListFormat('en-GB').format(parts) || 'nothing';
}

export function addsNothing({
  photos,
  encounters,
  groups,
  tracks,
  detections,
  surveys,
  completed,
  frames,
}: Report): boolean {
  return photos + encounters + groups + tracks + detections + surveys + completed === 0 && !frames;
}
