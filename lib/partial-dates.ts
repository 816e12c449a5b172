// An encounter's date may be known only to the month ("2019-07") or the year ("2018"). Nothing gives it a day.

export const hasDay = (date: string): boolean => date.length === 10;

/** The earliest that it can be. */
export const firstDayOf = (date: string): string => (hasDay(date) ? date : `${date}-01-01`.slice(0, 10));

/** The latest that it can be. */
export function lastDayOf(date: string): string {
  if (hasDay(date)) return date;
  const [year, month = 12] = date.split('-').map(Number);
  return new Date(Date.UTC(year, month, 0)).toISOString().slice(0, 10);
}

/** Whether any day that it can be lies between these limits, of which either may be open. */
export const mayBeBetween = (date: string, { from, to }: Record<'from' | 'to', string | null>): boolean =>
  (from === null || lastDayOf(date) >= from) && (to === null || firstDayOf(date) <= to);
