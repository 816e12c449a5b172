// What the readers of tracks and detections share: a header, then more rows than can be held or listed.
import { FaultyValue, type Assume } from '../cells/cell';
import type { DateOrder } from '../cells/date';
import type { InputFile } from '../input-file';
import { isOverlong, OVERLONG_ROW, repeatsHeader, type RowProblem, type TableRow } from './grid';
import { Remarks } from './remarks';
import { streamRows } from './stream';

export interface LogOptions {
  dateOrder?: DateOrder;
}

export interface LogReport {
  faulty: number;
  /** The first thousand. In GPX, `row` is the line. */
  problems: RowProblem[];
  warnings: string[];
}

const PROBLEMS_KEPT = 1000;

export async function* rowsBelow(file: InputFile, header: TableRow): AsyncGenerator<TableRow[]> {
  for await (const rows of streamRows(file)) {
    yield rows.filter((row) => row.row > header.row && !repeatsHeader(row, header.cells));
  }
}

/** Keeps account of faults and assumptions, in a bounded amount of memory. */
export class LogFindings {
  /** The first thousand. */
  readonly problems: RowProblem[] = [];
  faulty = 0;
  private readonly remarks = new Remarks();

  constructor(private readonly unit: 'Row' | 'Line' = 'Row') {}

  fault(row: number, message: string): void {
    this.faulty += 1;
    if (this.problems.length < PROBLEMS_KEPT) this.problems.push({ row, message });
  }

  /** Whether a row stays within its header. One that does not is a fault. */
  fits(row: TableRow, header: TableRow): boolean {
    const overlong = isOverlong(row, header.cells);
    if (overlong) this.fault(row.row, OVERLONG_ROW);
    return !overlong;
  }

  /** Parses what a record cannot do without. Null means that the record is faulty. */
  required<T>(row: number, what: string, text: string, parse: (assume: Assume) => T): T | null {
    return this.attempt(row, what, text, parse, (cause) =>
      this.fault(row, `The ${what} "${text}" ${cause}.`),
    );
  }

  /** Parses a detail, whose loss does not cost the record. */
  optional<T>(row: number, what: string, text: string, parse: (assume: Assume) => T): T | null {
    return this.attempt(row, what, text, parse, (cause) =>
      this.remarks.add(what, `${this.unit} ${row}: the ${what} "${text}" ${cause}, and is left out.`),
    );
  }

  warnings(): string[] {
    return this.remarks.list();
  }

  private attempt<T>(
    row: number,
    what: string,
    text: string,
    parse: (assume: Assume) => T,
    onFault: (cause: string) => void,
  ): T | null {
    try {
      return parse((assumption) =>
        this.remarks.add(assumption, `${this.unit} ${row}: the ${what} "${text}" ${assumption}.`),
      );
    } catch (error) {
      if (!(error instanceof FaultyValue)) throw error;
      onFault(error.message);
      return null;
    }
  }
}
