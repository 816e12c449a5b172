import { labelOfScale, STANDARD_SCALES, type Scales } from '@/lib/histories/scales/standard';
import { FaultyValue, isPlaceholder, saysUnknown, UnclearValue, type Assume } from '../cells/cell';
import { unguardFormula } from '../table/formula-guard';
import type { TableRow } from '../table/grid';
import { quoted } from './columns';
import { SCALE_COLUMN } from './export-header';
import type { Remarks } from '../table/remarks';
import { recognise } from './headers';
import type { SightingTable } from './source';
import type { SightingField } from './sheet-columns';

type Parser<T> = (text: string, assume: Assume) => T;

const headings = new WeakMap<SightingTable, (SightingField | undefined)[]>();

/** By column, unless a person has given it a role. Recognising a header takes longer than reading a row. */
function headedAs(table: SightingTable): (SightingField | undefined)[] {
  const fields =
    headings.get(table) ??
    table.header.map((name, column) => (table.roles.has(column) ? undefined : recognise(name)?.field));
  headings.set(table, fields);
  return fields;
}

/** Hands out the cells of one row by field, and keeps account of what is wrong with them. */
export class RowReader {
  readonly faults: string[] = [];
  /** Values that were not understood, by header. */
  readonly unclear: [string, string][] = [];

  constructor(
    private readonly table: SightingTable,
    private readonly row: TableRow,
    private readonly remarks: Remarks,
    readonly scales: Scales = STANDARD_SCALES,
  ) {}

  get isExport(): boolean {
    return this.table.isExport;
  }

  /** Finmark's own export names its quality scale, unless that is the standard one. Other sheets are taken on trust. */
  get isOnAnotherScale(): boolean {
    const named = this.row.cells[this.table.header.indexOf(SCALE_COLUMN)] || null;
    return (this.isExport || named !== null) && named !== labelOfScale(this.scales.quality);
  }

  has(field: SightingField): boolean {
    return this.table.columns.has(field);
  }

  headers(...fields: SightingField[]): string[] {
    return this.columnsOf(fields).map((column) => this.table.header[column]);
  }

  cells(...fields: SightingField[]): string[] {
    return this.columnsOf(fields).map((column) => unguardFormula(this.row.cells[column]));
  }

  cellUnder(header: string): string | undefined {
    return this.row.cells[this.table.header.indexOf(header)];
  }

  /** The cell of a column that is headed as this field, but is not read as it. */
  spare(field: SightingField): string | undefined {
    return this.row.cells[headedAs(this.table).indexOf(field)];
  }

  /** The fields' cells as one text, without those that say there is no value. */
  text(...fields: SightingField[]): string {
    return this.cells(...fields)
      .filter((cell) => !saysUnknown(cell))
      .join(' ');
  }

  /** Parses what the row cannot do without: any fault in it makes the row faulty. */
  strict<T>(fields: SightingField[], parse: Parser<T>, text = this.text(...fields)): T | null {
    if (!text) return null;
    try {
      const assumptions: string[] = [];
      const value = parse(text, (assumption) => assumptions.push(assumption));
      for (const assumption of assumptions) this.remark(fields, text, assumption + shown(value, text));
      return value;
    } catch (error) {
      if (!(error instanceof FaultyValue)) throw error;
      this.fault(fields, `"${text}" ${error.message}`);
      return null;
    }
  }

  /** Parses a detail. One that is merely unclear is kept as a note and does not cost the sighting. */
  lenient<T>(fields: SightingField[], parse: Parser<T>, text = this.text(...fields)): T | null {
    const orNote: Parser<T | null> = (_, assume) => {
      try {
        return parse(text, assume);
      } catch (error) {
        if (!(error instanceof UnclearValue)) throw error;
        this.unclear.push([this.headers(...fields).join(' '), text]);
        assume(`${error.message}, and is kept as a note`);
        return null;
      }
    };
    return this.strict(fields, orNote, text);
  }

  /** A value that may be one of the team's codes, which are reported by column: see codes/read.ts. */
  coded<T>(field: SightingField, parse: (text: string) => T): T | null {
    const text = this.text(field);
    try {
      return text ? parse(text) : null;
    } catch (error) {
      if (!(error instanceof UnclearValue)) throw error;
      this.unclear.push([this.headers(field).join(' '), text]);
      return null;
    }
  }

  freeText(field: SightingField): string | null {
    const [text = ''] = this.cells(field);
    return !text || (isPlaceholder(text) && !this.isExport) ? null : text;
  }

  fault(fields: SightingField[], cause: string): void {
    const headers = this.headers(...fields);
    this.faults.push(`${headers.length > 1 ? 'Columns' : 'Column'} ${quoted(headers)}: ${cause}.`);
  }

  remark(fields: SightingField[], text: string, remark: string): void {
    const columns = quoted(this.headers(...fields));
    const [kind] = remark.split(': ');
    this.remarks.add(`${columns} ${kind}`, `Row ${this.row.row}, column ${columns}: "${text}" ${remark}.`);
  }

  private columnsOf(fields: SightingField[]): number[] {
    return fields.flatMap((field) => this.table.columns.get(field) ?? []);
  }
}

/** What an assumption led to, unless that is plain from the cell. */
function shown(value: unknown, text: string): string {
  const parts: unknown[] = typeof value === 'object' ? Object.values(value ?? {}) : [value];
  const reading = parts.filter((part) => part !== null).join(' ');
  return reading && reading !== text ? `: ${reading}` : '';
}
