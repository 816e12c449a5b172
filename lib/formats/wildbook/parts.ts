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
  const units = [...groupBy(rows, (row) => row.groupId ?? row).values()].flatMap((group) =>
    fits(group.length, sum(group, photosOf)) ? [group] : group.map((row) => [row]),
  );
  const partOf = new Map<Row, number>();
  let [part, size, photos] = [0, 0, 0];
  for (const unit of units) {
    const added = sum(unit, photosOf);
    if (!fits(size + unit.length, photos + added)) [part, size, photos] = [part + 1, 0, 0];
    [size, photos] = [size + unit.length, photos + added];
    for (const row of unit) partOf.set(row, part);
  }
  return [...groupBy(rows, (row) => partOf.get(row)).values()];
}
