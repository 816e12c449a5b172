/** Reads a table with a row per occasion, in order: `caught`, `recaptured` and, if there were losses, `released`. */
import { InputError } from '@/lib/errors';
import { findImpossibleCount } from '@/lib/estimation/sample';
import type { CountData } from '@/lib/estimation/data';
import type { Table } from '../table/grid';
import { columnsOf, findColumn, isMissing, type Column } from './columns';
import { quoted, wholeNumber } from './fields';

export interface CountFile extends CountData {
  warnings: string[];
}

const OCCASION_COLUMN = /^(|t|occasion|sample|survey|date|day|week|month|season|year|notes?|comments?)$/i;
const TOTAL = /^(grand )?(totals?|sum):?$/i;

export function readCountTable({ header, rows: allRows }: Table, name: string): CountFile {
  const rows = allRows.filter(({ cells }) => !cells.some((cell) => TOTAL.test(cell)));
  const columns = columnsOf({ header, rows });
  const used = [/^caught$/i, /^recaptured$/i, /^released$/i].map((names) => findColumn(columns, names, name));
  const [caught, recaptured] = used;
  const released = used[2]?.cells.every(isMissing) ? undefined : used[2];
  if (!caught || !recaptured) {
    throw new InputError(
      `${name} needs a column "ch" of capture histories, or the columns "caught" and "recaptured" with a row ` +
        `for each occasion. Its header is ${quoted(header.join(', '))}.`,
    );
  }

  const placeOf = (index: number): string => `${name}, row ${rows[index].row}`;
  const countAt = ({ name, cells }: Column, index: number, fallback?: number): number => {
    const count = isMissing(cells[index]) ? fallback : wholeNumber(cells[index]);
    if (count != null) return count;
    throw new InputError(
      `${placeOf(index)}: ${name} is ${quoted(cells[index])}. Write a whole number of animals, in digits only.`,
    );
  };
  const counts = rows.map((_, index) => {
    const n = countAt(caught, index);
    return {
      caught: n,
      // Tables often leave out what cannot matter: the first recaptures and the last releases.
      recaptured: countAt(recaptured, index, index === 0 ? 0 : undefined),
      released: released ? countAt(released, index, index === rows.length - 1 ? n : undefined) : n,
    };
  });
  const fault = findImpossibleCount(counts);
  if (fault) throw new InputError(`${placeOf(fault.index)}: ${fault.message}`);

  const unused = columns.filter((column) => !used.includes(column) && !OCCASION_COLUMN.test(column.name));
  const warnings = unused.map(({ name }) => `The column ${quoted(name)} was not used.`);
  if (rows.length < allRows.length) warnings.push('A row of totals was left out.');
  return { counts, warnings };
}
