import { groupBy } from '@/lib/collections';
import { whole } from '@/lib/wording';
import { atLeastSeen, reachesBelowSeen, type Estimate, type Interval } from './result';

export function listed(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** "occasion 4", "occasions 2, 3 and 7 to 12". */
export function namedOccasions(occasions: readonly number[]): string {
  // Consecutive occasions are all equally far from their place in the list.
  const runs = groupBy(occasions, (occasion) => occasion - occasions.indexOf(occasion));
  const parts = [...runs.values()].flatMap((run) =>
    run.length > 3 ? [`${run[0]} to ${run.at(-1)}`] : run.map(String),
  );
  return `${occasions.length === 1 ? 'occasion' : 'occasions'} ${listed(parts)}`;
}

/** Why `atLeastSeen` raises this row's lower limit. Null if it does not. */
export function seenNote(row: Interval & Pick<Estimate, 'seen'>): string | null {
  return reachesBelowSeen(row)
    ? `at least ${whole(row.seen ?? 0)} exist, since so many were identified`
    : null;
}

export function intervalText(row: Interval & Pick<Estimate, 'seen'>): string {
  const { lower, upper } = atLeastSeen(row);
  if (lower === null) return 'unknown';
  const span = upper === null ? `${whole(lower)} or more` : `${whole(lower)} to ${whole(upper)}`;
  return [span, seenNote(row)].filter(Boolean).join('; ');
}

/** "phi (group F; occasions 2 and 6) and p (occasion 7)". */
export function namedRows(rows: readonly Pick<Estimate, 'parameter' | 'group' | 'occasion'>[]): string {
  const series = groupBy(rows, ({ parameter, group }) => `${parameter} ${group}`);
  return listed(
    [...series.values()].map((rows) => {
      const [{ parameter, group }] = rows;
      const occasions = rows.flatMap(({ occasion }) => occasion ?? []);
      const where = [
        ...(group ? [`group ${group}`] : []),
        ...(occasions.length > 0 ? [namedOccasions(occasions)] : []),
      ];
      return where.length === 0 ? parameter : `${parameter} (${where.join('; ')})`;
    }),
  );
}
