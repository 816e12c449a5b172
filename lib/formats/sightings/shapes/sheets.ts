// Which sheets of a workbook are read.
import { groupBy } from '@/lib/collections';
import type { InputError } from '@/lib/errors';
import { count } from '@/lib/wording';
import type { Table, TableRow } from '../../table/grid';
import { ColumnDoubt, quoted } from '../columns';
import { headerKey, recognise } from '../headers';
import type { SheetView } from './choices';
import { countAnimalDays, Counted, holdsSightingsOf } from './extracts';
import type { ShapedMapping } from './group-rows';
import { namesAnimal } from './member-columns';

/** `whole` is what it was joined into. */
type Sheet = Table & ShapedMapping & { title: string; whole?: Table };

export interface Refusal {
  rows: TableRow[];
  error: InputError;
}

function layoutOf({ header, columns, whole }: Sheet): string {
  if (whole) return 'joined';
  const first = (field: 'individual' | 'date' | 'year'): number[] => columns.get(field)?.slice(0, 1) ?? [];
  return [...first('individual'), ...first('date'), ...first('year')]
    .map((at) => headerKey(header[at]))
    .join();
}

/** Sheets that head their ID and date alike count as one. The fullest come first, and so do their fullest sheets. */
function inLayouts<One extends Sheet>(sheets: One[]): One[][] {
  if (sheets.length < 2) return sheets.map((sheet) => [sheet]);
  function fullestFirst<Item>(items: Item[], sheetsOf: (item: Item) => One[]): Item[] {
    const sum = (item: Item, size: (sheet: One) => number): number =>
      sheetsOf(item).reduce((total, sheet) => total + size(sheet), 0);
    return items
      .map((item) => ({
        item,
        days: countAnimalDays(sheetsOf(item)),
        cells: sum(item, ({ rows, header }) => rows.length * header.length),
      }))
      .sort((a, b) => b.days - a.days || b.cells - a.cells)
      .map(({ item }) => item);
  }
  const layouts = groupBy(
    fullestFirst(sheets, (sheet) => [sheet]),
    layoutOf,
  );
  return fullestFirst([...layouts.values()], (layout) => layout);
}

/** A longer sheet with a doubt about its columns is asked about, if it is the main one. A log of effort is not. */
function isPassedOver({ rows, error }: Refusal, main: Sheet): boolean {
  if (rows.length <= main.rows.length) return false;
  const headers = error instanceof ColumnDoubt ? error.columns.map(({ header }) => header) : [];
  const isOfSightings =
    headers.filter(namesAnimal).length > 1 && headers.some((header) => recognise(header)?.field === 'date');
  return isOfSightings || holdsSightingsOf({ rows }, main);
}

export interface ChosenSheets<One> {
  tables: One[];
  views: SheetView[];
  warnings: string[];
}

/** The main sheet and those laid out like it, or all if a person chose them; and no sighting twice. */
export function chooseSheets<One extends Sheet>(
  titles: string[],
  readable: One[],
  refusals: Refusal[],
  areChosen: boolean,
): ChosenSheets<One> {
  const layouts = inLayouts(readable);
  const longest = refusals.toSorted((a, b) => b.rows.length - a.rows.length);
  const main = layouts.at(0)?.[0];
  const asked = main
    ? longest.find((refusal) => areChosen || isPassedOver(refusal, main))
    : (longest.find(({ error }) => error instanceof ColumnDoubt) ?? longest.at(0));
  if (asked) throw asked.error;

  const counted = new Counted();
  const [kept, remarks, warnings] = [new Map<One, One>(), new Map<One, string>(), [] as string[]];
  const extracts: string[] = [];
  for (const sheet of layouts.flat()) {
    const repeats = kept.size > 0 ? counted.repeatsIn(sheet) : new Set();
    if (repeats.size > 0 && repeats.size === sheet.rows.length) {
      remarks.set(sheet, 'only repeats other sheets');
      extracts.push(sheet.title);
    } else if (areChosen || layouts[0].includes(sheet)) {
      const rows = repeats.size > 0 ? sheet.rows.filter((row) => !repeats.has(row)) : sheet.rows;
      kept.set(sheet, { ...sheet, rows });
      if (readable.length > 1) counted.add(sheet);
      if (repeats.size === 0) continue;
      remarks.set(sheet, `without ${count(repeats.size, 'row')} that other sheets hold`);
      warnings.push(
        `Sheet "${sheet.title}" repeats ${count(repeats.size, 'row')} of other sheets, counted only once.`,
      );
    } else remarks.set(sheet, 'heads its ID or date in another way');
  }
  const tables = readable.flatMap((sheet) => kept.get(sheet) ?? []);
  const read = tables.map(({ title }) => title);
  const unread = titles.filter((title) => !read.includes(title) && !extracts.includes(title));
  const remarkOn = (title: string): string | null =>
    [...remarks].find(([one]) => one.title === title)?.[1] ?? null;
  return {
    tables,
    views: titles.map((title) => ({ title, isRead: read.includes(title), remark: remarkOn(title) })),
    warnings: [
      read.length > 1 && !main?.whole && `The sheets ${quoted(read)} were read together.`,
      extracts.length > 0 &&
        `Not counted again, since other sheets hold all their sightings: ${quoted(extracts)}.`,
      ...warnings,
      unread.length > 0 &&
        !areChosen &&
        `Sheets not read: ${quoted(unread)}. If one holds sightings, choose the sheets to read (--sheet).`,
    ].filter((warning) => warning !== false),
  };
}
