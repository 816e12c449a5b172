// Dates and times as written, with no zone: the machine's own must never move a sighting to another day.

const padded = (value: number, digits = 2): string => String(value).padStart(digits, '0');

/** `YYYY-MM-DD`, or null where the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): string | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? `${padded(year, 4)}-${padded(month)}-${padded(day)}` : null;
}

/** `HH:mm:ss`, or null where the clock has no such time. */
export function isoTime(hour: number, minute: number, second: number): string | null {
  const exists = hour < 24 && minute < 60 && second < 60;
  return exists ? `${padded(hour)}:${padded(minute)}:${padded(second)}` : null;
}

/** The UTC date and time of an instant, to the nearest second: spreadsheets keep 12:15 as 12:14:59.9999. */
export function splitInstant(milliseconds: number): { date: string; time: string } {
  const [date, time] = new Date(Math.round(milliseconds / 1000) * 1000).toISOString().split(/[T.]/);
  return { date, time };
}
