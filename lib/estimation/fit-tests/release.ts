/** TEST2 and TEST3 of Program RELEASE (Burnham et al. 1987), with its pooling and its exact test. */
import { soonOrLater, type Component } from './components';
import {
  columnSum,
  exact,
  isSparse,
  merged,
  pearson,
  tested,
  withoutEmptyColumns,
  type Table,
} from './contingency';
import { addUp, type ChiSquare } from './result';

export const RELEASE: Component[] = [
  {
    name: 'TEST2',
    test: ({ C }) => test(pooled(C)),
    meaning:
      'when an animal is next seen depends on whether it was just seen. Some may be easier to see, or away for a time.',
  },
  {
    name: 'TEST3',
    test: ({ SR, SM }) => addUp([test(SR), test(soonOrLater(SM))]),
    meaning:
      'new and known animals differ in whether or when they are seen again. Some may only be passing through.',
  },
];

function test(table: Table): ChiSquare {
  return tested(table, (filled) => (filled.length === 2 ? exact(filled, 'as-distant') : pearson(filled)));
}

/** Merges the smallest column into its smaller neighbour, until the table is no longer sparse. */
function pooled(whole: Table): Table {
  let table = withoutEmptyColumns(whole);
  while (table.length > 2 && isSparse(table)) {
    const sums = table.map(columnSum);
    const smallest = sums.indexOf(Math.min(...sums));
    const left =
      (sums[smallest - 1] ?? Infinity) < (sums[smallest + 1] ?? Infinity) ? smallest - 1 : smallest;
    table = table.toSpliced(left, 2, merged(table.slice(left, left + 2)));
  }
  return table;
}
