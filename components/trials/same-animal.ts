import type { Sheet } from '@/lib/catalogue/trials/stored';

type Rows = Sheet['rows'];

/** Joins the animals of two photos or, if they are one already, takes the second photo out. */
export function toggleSame(rows: Rows, one: number, other: number): Rows {
  const [kept, joined] = [rows[one].animal, rows[other].animal];
  if (kept !== joined) return rows.map((row) => (row.animal === joined ? { ...row, animal: kept } : row));
  return rows.with(other, { ...rows[other], animal: Math.max(...rows.map(({ animal }) => animal)) + 1 });
}

/** The other photos that are taken for the same animal. */
export function partnersOf(rows: Rows, photo: number): number[] {
  return rows.flatMap(({ animal }, other) => (other !== photo && animal === rows[photo].animal ? other : []));
}
