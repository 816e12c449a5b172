/** Shared by the tests of the estimators. */
import type { CountData, HistoryData } from './data';
import type { Estimate } from './result';

/** Each argument is a group: how many animals have each history. Groups are named A, B, … */
export function historiesOf(...groups: Record<string, number>[]): HistoryData {
  const histories = groups.flatMap((frequencies, group) =>
    Object.entries(frequencies).map(([captures, frequency]) => ({
      captures,
      frequency,
      group,
      covariates: [],
    })),
  );
  return {
    occasions: histories[0].captures.length,
    groups: groups.map((_, group) => String.fromCharCode(65 + group)),
    covariates: [],
    intervals: null,
    histories,
  };
}

export function countsOf(caught: number[], recaptured: number[], released = caught): CountData {
  return { counts: caught.map((n, t) => ({ caught: n, recaptured: recaptured[t], released: released[t] })) };
}

/** The one row of a parameter with exactly this group and occasion. */
export function rowOf<Row extends Pick<Estimate, 'parameter' | 'group' | 'occasion'>>(
  { estimates }: { estimates: Row[] },
  parameter: string,
  { group, occasion }: Pick<Estimate, 'group' | 'occasion'> = {},
): Row {
  const rows = estimates.filter(
    (row) => row.parameter === parameter && row.group === group && row.occasion === occasion,
  );
  if (rows.length !== 1) throw new Error(`${rows.length} rows for ${parameter}, ${group}, ${occasion}`);
  return rows[0];
}
