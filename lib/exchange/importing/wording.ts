import { count } from '@/lib/wording';
import type { Report } from './stored';

const NOUNS = {
  photos: 'photo',
  encounters: 'encounter',
  individuals: 'individual',
  surveys: 'survey',
  tracks: 'track',
  detections: 'detection',
} as const;

/** "2 photos, 3 encounters and 1 individual", or "nothing". */
export function describeAdditions(report: Report): string {
  const parts = Object.entries(NOUNS).flatMap(([kind, noun]) => {
    const amount = report[kind as keyof typeof NOUNS];
    return amount > 0 ? count(amount, noun) : [];
  });
  if (report.completed > 0) parts.push(`details of ${count(report.completed, 'known encounter')}`);
  return new Intl.ListFormat('en-GB').format(parts) || 'nothing';
}

export function addsNothing({ photos, encounters, tracks, detections, surveys, completed }: Report): boolean {
  return photos + encounters + tracks + detections + surveys + completed === 0;
}
