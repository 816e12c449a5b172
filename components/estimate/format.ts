import type { Estimate } from '@/lib/estimation/result';

export const animals = (value: number): string => Math.round(value).toLocaleString('en');

export function intervalText({ lower, upper }: Estimate): string {
  if (lower === null) return 'no interval';
  return upper === null ? `${animals(lower)} or more` : `${animals(lower)} to ${animals(upper)}`;
}
