import { namesIn } from '@/lib/fields/field';
import type { SightingField } from './sheet-columns';
import type { SightingTable } from './source';

/** About the guesses that a person should look at. What they have chosen themselves is not judged. */
export function doubtsAboutColumns({
  columns,
  chosen,
  judgements,
}: SightingTable): { field: SightingField; doubt: string }[] {
  const doubts = namesIn(judgements).flatMap((field) => {
    const doubt = judgements[field]?.warning;
    return doubt ? { field, doubt } : [];
  });
  if (columns.has('individual') || chosen.individual !== undefined) return doubts;
  const doubt = 'No column of IDs was recognised, so every animal is unidentified';
  return [{ field: 'individual', doubt }, ...doubts];
}
