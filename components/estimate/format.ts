import { atLeastSeen, type Estimate, type Interval } from '@/lib/estimation/result';
import { seenNote } from '@/lib/estimation/wording';
import { whole } from '@/lib/wording';

export function intervalText(row: Interval & Pick<Estimate, 'seen'>): string {
  const { lower, upper } = atLeastSeen(row);
  if (lower === null) return 'unknown';
  const span = upper === null ? `${whole(lower)} or more` : `${whole(lower)} to ${whole(upper)}`;
  return [span, seenNote(row)].filter(Boolean).join('; ');
}
