import { folded } from '../cells/cell';

/** A header as letters and digits: R saves "Date and Time (UTC)" as `Date.and.Time..UTC.`. */
export function plainHeader(header: string): string {
  return folded(header.normalize('NFKC')).replace(/[^a-z\d]/g, '');
}

/** The first column that fits the earliest pattern. A bracketed unit or format need not be in the pattern. */
export function findColumn(header: readonly string[], ...patterns: RegExp[]): number | undefined {
  const names = header.map((name) => [plainHeader(name), plainHeader(name.replace(/\(.*\)|\[.*\]/, ''))]);
  return patterns
    .map((pattern) => names.findIndex((forms) => forms.some((form) => pattern.test(form))))
    .find((column) => column >= 0);
}
