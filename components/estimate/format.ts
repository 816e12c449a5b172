import { atLeastSeen, reachesBelowSeen, type Estimate, type Interval } from '@/lib/estimation/result';
import { whole } from '@/lib/wording';

export function intervalText(row: Interval & Pick<Estimate, 'seen'>): string {
  const { lower, upper } = atLeastSeen(row);
  if (lower === null) return 'unknown';
  const span = upper === null ? `${whole(lower)} or more` : `${whole(lower)} to ${whole(upper)}`;
  return reachesBelowSeen(row)
    ? `${span}; at least ${whole(lower)} exist, since so many were identified`
    : span;
}
