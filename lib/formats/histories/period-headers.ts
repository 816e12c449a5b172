// Headers that name a period only beside their neighbours: 21.10 is October 2021 between 21.9 and 21.11.
import { monthNumber } from '../cells/month';
import type { TableRow } from '../table/grid';

const PAIR = /^[xy]?(\d{1,2}|\d{4})([-/._, ])(\d\d?)$/i;
const JOINED = /^[xy]?((?:19|20)\d\d)()(0[1-9]|1[0-2])$|^(\p{L}{3,})()(\d\d|\d{4})$/iu;
const YEAR = /^(19|20)\d\d$/;
/** Days and months, such as 3.5 and 17.6, would as years and months lie further apart than this. */
const USUAL_GAP_MONTHS = 12;

type Parts = [first: string, joint: string, second: string];

function partsOf(header: string): Parts | null {
  const match = PAIR.exec(header) ?? JOINED.exec(header);
  const [first, joint, second] = match?.slice(1).filter((part) => part !== undefined) ?? [];
  return match && (/^\d/.test(first) || monthNumber(first)) ? [first, joint, second] : null;
}

export const mayBePeriod = (header: string): boolean => partsOf(header) !== null;

const fullYear = (year: string): number =>
  Number(year) + (year.length > 2 ? 0 : Number(year) < 50 ? 2000 : 1900);

/** Months since year 0. Null unless each is one, and they run forward. */
function monthsOf(all: Parts[], isYearFirst: boolean): number[] | null {
  const months: number[] = [];
  for (const [first, joint, second] of all) {
    const [year, written] = isYearFirst ? [first, second] : [second, first];
    const month = monthNumber(written) ?? Number(written);
    if (!/^\d\d/.test(year) || !(month >= 1 && month <= 12)) return null;
    const [previous = -1, at] = [months.at(-1), 12 * fullYear(year) + month - 1];
    // A spreadsheet takes 21.10 for a number, and writes 21.1.
    const mayBeOctober = isYearFirst && /[.,]/.test(joint) && written === '1' && at <= previous;
    const next = mayBeOctober ? at + 9 : at;
    if (next <= previous) return null;
    months.push(next);
  }
  const gaps = months.slice(1).map((month, at) => month - months[at]);
  if (all[0][2] === '1' && /[.,]/.test(all[0][1]) && isYearFirst && gaps[0] === 10) months[0] += 9;
  return gaps.filter((gap) => gap <= USUAL_GAP_MONTHS).length >= gaps.length / 2 ? months : null;
}

/** As "2021-10" or "2019/20". Null if they cannot all be read in one way. */
export function spellPeriods(headers: string[]): string[] | null {
  const all = headers.flatMap((header) =>
    [partsOf(header) ?? []].filter((parts): parts is Parts => parts.length > 0),
  );
  if (all.length < headers.length) return null;
  if (all.every(([first, , second]) => /^\d\d/.test(first) && (Number(first) + 1) % 100 === Number(second)))
    return all.map(([first, , second]) => `${fullYear(first)}/${second.padStart(2, '0')}`);
  const span = (months: number[]): number => months[months.length - 1] - months[0];
  const [best] = [monthsOf(all, true), monthsOf(all, false)]
    .filter((months) => months !== null)
    .sort((a, b) => span(a) - span(b));
  return (
    best?.map((month) => `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}`) ?? null
  );
}

/** Makes one header of a row of years and the row of months below it. A year holds until the next. */
export function withYearsOverMonths(rows: TableRow[]): TableRow[] {
  const at = rows.slice(0, 5).findIndex(({ cells }, index) => {
    const below = rows[index + 1]?.cells ?? [];
    const years = [...cells.keys()].filter((column) => YEAR.test(cells[column]));
    const isNamed = (cell = ''): boolean => monthNumber(cell) !== null;
    const isSpread =
      years.length > 0 &&
      cells
        .slice(years[0] + 1, below.length)
        .every((cell) => !cell || YEAR.test(cell) || /total/i.test(cell));
    return isSpread && years.every((column) => isNamed(below[column])) && below.filter(isNamed).length > 2;
  });
  if (at < 0) return rows;
  const [{ cells: above }, { row, cells: below }] = rows.slice(at);
  let year = '';
  const cells = Array.from({ length: Math.max(above.length, below.length) }, (_, column) => {
    const [over = '', cell = ''] = [above[column], below[column]];
    if (YEAR.test(over)) year = over;
    return year && monthNumber(cell) ? `${cell} ${year}` : cell || over;
  });
  return [{ row, cells }, ...rows.slice(at + 2)];
}
