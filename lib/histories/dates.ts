import { firstDayOf, lastDayOf } from '@/lib/partial-dates';

/** Between two local dates ("2021-10-03"). */
export function daysBetween(earlier: string, later: string): number {
  return (Date.parse(later) - Date.parse(earlier)) / 86_400_000;
}

export function todayIn(timeZone: string): string {
  // Swedish writes dates as ISO 8601 does.
  return new Date().toLocaleDateString('sv', { timeZone });
}

/** A clock that shows a day before Finmark was written has been reset, and cannot tell what is in the future. */
const CLOCK_IS_SET_FROM = '2025-01-01';

/** Tomorrow is not, since it has begun somewhere and a study's zone may be set wrongly. */
export const isInFuture = (date: string, today: string): boolean =>
  date > today && today >= CLOCK_IS_SET_FROM && daysBetween(today, date) > 1;

/** The fewest days that can lie between two dates, in either order. */
export const daysApart = (one: string, other: string): number =>
  Math.max(0, daysBetween(lastDayOf(one), firstDayOf(other)), daysBetween(lastDayOf(other), firstDayOf(one)));
