// Wildbook takes only so much in one import.
import { groupBy } from '@/lib/collections';
import { sum } from '@/lib/numerics/sum';

/** Its default, which a Wildbook's administrator can change. */
export const PHOTOS_PER_PART = 200;
export const ROWS_PER_PART = 1000;

/**
 * Fills one part after another, each in the rows' order. A group is split only if no part could hold it, and a row
 * never: one with too many photos is alone in its part.
 */
export function inParts<Row extends { groupId: string | null }>(
  rows: readonly Row[],
  photosOf: (row: Row) => number,
  mostPhotos: number,
): Row[][] {
  const fits = (size: number, photos: number): boolean => size <= ROWS_PER_PART && photos <= mostPhotos;
  const groups = groupBy(
    rows.filter(({ groupId }) => groupId !== null),
    ({ groupId }) => groupId,
  );
  for (const [id, group] of groups) if (!fits(group.length, sum(group, photosOf))) groups.delete(id);

  const parts: Row[][] = [];
  const partOfGroup = new Map<string | null, Row[]>();
  let [part, size, photos]: [Row[], number, number] = [[], Infinity, 0];
  for (const row of rows) {
    if (!partOfGroup.has(row.groupId)) {
      // A group's first row takes room for all of it.
      const unit = groups.get(row.groupId) ?? [row];
      const added = sum(unit, photosOf);
      if (!fits(size + unit.length, photos + added)) {
        [part, size, photos] = [[], 0, 0];
        parts.push(part);
      }
      [size, photos] = [size + unit.length, photos + added];
      if (groups.has(row.groupId)) partOfGroup.set(row.groupId, part);
    }
    (partOfGroup.get(row.groupId) ?? part).push(row);
  }
  return parts;
}
