// A workbook often holds the same sightings twice: all of them in one sheet, and a year or a site in another.
import { isPlaceholder } from '../../cells/cell';
import { monthNumber } from '../../cells/month';
import type { Table, TableRow } from '../../table/grid';
import type { SightingField } from '../sheet-columns';
import { dayIn, plainValue } from './facts';
import type { ShapedMapping } from './group-rows';
import { sampleOf } from './member-columns';

type Sheet = Table & ShapedMapping;

/** What tells two sightings of one animal on one day apart. Photos come first. */
const DETAILS = ['file', 'time', 'site', 'latitude', 'groupSize', 'groupSizeBest', 'group'] as const;
/** With this share of its rows in other sheets, a sheet is their extract, however it words the details. */
const EXTRACT_SHARE = 0.9;

const textOf = ({ columns }: Sheet, cells: string[], field: SightingField): string =>
  (columns.get(field) ?? [])
    .flatMap((at) => (isPlaceholder(cells[at]) ? [] : plainValue(cells[at])))
    .join(' ');

/** Gives a row's day and each of its IDs, or one empty ID. */
function sightingsReader(sheet: Sheet): (cells: string[]) => { day: string; ids: string[] } {
  const days = new Map<string, string>();
  return (cells) => {
    const [date, year, month, dayOfMonth] = (['date', 'year', 'month', 'day'] as const).map((field) =>
      textOf(sheet, cells, field),
    );
    const written = date || `${year}-${monthNumber(month) ?? month}-${dayOfMonth}`;
    const day = days.get(written) ?? dayIn(written) ?? written;
    if (days.size < 50_000) days.set(written, day);
    const listed = sheet.idsIn(cells).map(plainValue);
    return { day, ids: listed.length > 0 ? listed : [textOf(sheet, cells, 'individual')] };
  };
}

/** The distinct animals and days of these sheets. */
export function countAnimalDays(sheets: Sheet[]): number {
  const seen = new Set<string>();
  // A catalogue of IDs and photos can be read too, by its cameras' dates.
  for (const sheet of sheets.filter(({ columns }) => columns.has('date') || columns.has('year'))) {
    const read = sightingsReader(sheet);
    for (const { cells } of sheet.rows) {
      const { day, ids } = read(cells);
      for (const id of ids) if (id || sheet.columns.has('file')) seen.add(`${day} ${id}`);
    }
  }
  return seen.size;
}

/** The sightings of the sheets that are read so far. */
export class Counted {
  private readonly rows = new Map<string, [Sheet, string[]][]>();

  add(sheet: Sheet): void {
    const read = sightingsReader(sheet);
    for (const { cells } of sheet.rows) {
      const { day, ids } = read(cells);
      for (const key of ids.map((id) => `${day} ${id}`))
        if (!this.rows.get(key)?.push([sheet, cells])) this.rows.set(key, [[sheet, cells]]);
    }
  }

  /** The rows that say nothing new. One that names another photo always does. */
  repeatsIn(sheet: Sheet): Set<TableRow> {
    const read = sightingsReader(sheet);
    const isAmong = (cells: string[], details: readonly SightingField[]): boolean => {
      const { day, ids } = read(cells);
      const agrees = ([other, its]: [Sheet, string[]]): boolean =>
        details.every((field) => {
          const [own, theirs] = [textOf(sheet, cells, field), textOf(other, its, field)];
          return !own || own === theirs || (!theirs && field !== 'file');
        });
      return ids.every((id) => this.rows.get(`${day} ${id}`)?.some(agrees));
    };
    const isNamed = (cells: string[]): boolean => read(cells).ids[0] !== '';
    const alike = sheet.rows.filter(({ cells }) => isAmong(cells, isNamed(cells) ? ['file'] : DETAILS));
    if (alike.length >= EXTRACT_SHARE * sheet.rows.length) return new Set(alike);
    return new Set(alike.filter(({ cells }) => isNamed(cells) && isAmong(cells, DETAILS)));
  }
}

/** Whether a table whose columns are not understood holds most of a sheet's animals, each beside its day. */
export function holdsSightingsOf({ rows }: Pick<Table, 'rows'>, sheet: Sheet): boolean {
  const read = sightingsReader(sheet);
  const wanted = sampleOf(sheet)
    .map(read)
    .filter(({ ids }) => ids[0] !== '');
  const ids = new Set(wanted.map(({ ids: [id] }) => id));
  const found = new Set<string>();
  for (const { cells } of rows) {
    const named = cells.map(plainValue).filter((cell) => ids.has(cell));
    const days = named.length > 0 ? cells.flatMap((cell) => dayIn(cell) ?? []) : [];
    for (const id of named) for (const day of days) found.add(`${day} ${id}`);
  }
  return wanted.filter(({ day, ids: [id] }) => found.has(`${day} ${id}`)).length > wanted.length / 2;
}
