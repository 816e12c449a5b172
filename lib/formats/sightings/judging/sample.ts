// What a column is judged on, and what comes of it.
import { FaultyValue, folded, saysUnknown } from '../../cells/cell';
import type { Table, TableRow } from '../../table/grid';
import { headerKey, headerWords, HINTED, recognise } from '../headers';
import type { SightingField } from '../sheet-columns';

/** Runs of neighbouring rows, so that a sheet sorted by animal still shows its repeats. */
const SAMPLE = { runs: 30, length: 100 };
const VALUES_TRIED = 100;

export interface Column {
  index: number;
  header: string;
  key: string;
  words: string[];
  /** The field that its header is a usual one for. */
  named: SightingField | null;
  /** 0 for the most usual header of that field. */
  looseness: number;
  /** One for each row of the sample. */
  cells: string[];
  /** The cells that say something. */
  values: string[];
}

/** The columns that together give an ID, a date or a position. */
export type Choice = [field: SightingField, column: number][];

export interface Judgement {
  /** Empty if no column fits, or if a person has to say which. */
  choice: Choice;
  /** What a person may choose instead, the likeliest first. */
  others: Choice[];
  /** Why a column is read, or is not, where its header does not show it. */
  reasons: [column: number, reason: string][];
  warning?: string;
  /** Set where the `others` fit equally well. */
  question?: string;
  /** What the rest of the sheet says against the choice. */
  contradiction?: string;
}

export const NOTHING_FITS: Judgement = { choice: [], others: [], reasons: [] };

export function sampleRows({ rows }: Table): TableRow[] {
  const { runs, length } = SAMPLE;
  if (rows.length <= runs * length) return rows;
  const starts = Array.from({ length: runs }, (_, run) => ((rows.length - length) * run) / (runs - 1));
  return starts.flatMap((start) => rows.slice(Math.floor(start), Math.floor(start) + length));
}

export function sampleColumns(table: Table): Column[] {
  const rows = sampleRows(table);
  return table.header.map((header, index) => {
    const match = recognise(header);
    const cells = rows.map((row) => row.cells[index]);
    const values = cells.filter((cell) => cell && !saysUnknown(cell));
    // A column that is seldom filled may show nothing in the sample.
    const rare = values.length > 0 ? undefined : table.rows.find(({ cells }) => isTelling(cells[index]));
    return {
      ...{ index, header, cells, key: headerKey(header), words: headerWords(header) },
      named: match && match.looseness !== HINTED ? match.field : null,
      looseness: match?.looseness ?? HINTED,
      values: rare ? [rare.cells[index]] : values,
    };
  });
}

const isTelling = (cell: string): boolean => cell !== '' && !saysUnknown(cell);

/** Of some values from all over the column. It is 0 for an empty one. */
export function shareOf(values: readonly string[], test: RegExp | ((value: string) => boolean)): number {
  const step = Math.ceil(values.length / VALUES_TRIED);
  const tried = values.filter((_, at) => at % step === 0);
  const passes = test instanceof RegExp ? (value: string) => test.test(folded(value)) : test;
  return tried.filter((value) => passes(value)).length / Math.max(1, tried.length);
}

export const mostly = (values: readonly string[], test: Parameters<typeof shareOf>[1]): boolean =>
  shareOf(values, test) > 0.5;

export function unlessFaulty<Value>(parse: () => Value): Value | null {
  try {
    return parse();
  } catch (error) {
    if (error instanceof FaultyValue) return null;
    throw error;
  }
}

export const YES_OR_NO = /^(y(es)?|no?|true|false|si|oui|non|ja|nein)$/;

/** As in `"Year" + "Month" + "Day"`. */
export const spellChoice = (header: readonly string[], choice: Choice): string =>
  choice.map(([, column]) => `"${header[column]}"`).join(' + ');
