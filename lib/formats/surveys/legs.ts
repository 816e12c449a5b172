// The rows of a survey log, each a trip or a part of one.
import { BEAUFORT } from '@/lib/fields/survey';
import { daysBetween } from '@/lib/histories/dates';
import { hasDay } from '@/lib/partial-dates';
import {
  FaultyValue,
  isPlaceholder,
  parseDecimal,
  quietly,
  saysUnknown,
  wholePart,
  type Assume,
} from '../cells/cell';
import { parseDate, type DateOrder } from '../cells/date';
import { parseDuration } from '../cells/duration';
import { isWholeDate, knownDateFromParts, parseKnownDate } from '../cells/known-date';
import { unguardFormula } from '../table/formula-guard';
import type { TableRow } from '../table/grid';
import type { Remarks } from '../table/remarks';
import { minutesBetween, parseClock, type Span } from './clock';
import { OFF } from './columns';
import type { LogRole } from './roles';
import type { LogTable } from './source';

export interface Leg extends Span {
  row: number;
  date: string;
  /** Spent searching. */
  minutes: number | null;
  trip: string | null;
  boat: string | null;
  sites: string[];
  seaState: number | null;
  crew: string[];
  conditions: string[];
  /** All that has no field of its own. */
  note: string;
}

/** A tenth of an hour, to which durations are often rounded. */
const SLACK_MINUTES = 6;
/** Any longer past midnight, and the end is more likely on a clock of twelve hours. */
const LONGEST_NIGHT_MINUTES = 12 * 60;

export const inHours = (minutes: number): number => Math.round((100 * minutes) / 60) / 100;

/** One row's cells by role. A fault names its column, and ends the reading of the row. */
class Cells {
  constructor(
    private readonly table: LogTable,
    readonly row: TableRow,
    private readonly remarks: Remarks,
  ) {}

  /** With their headers, and without the empty ones. */
  all(role: LogRole): [header: string, text: string][] {
    return this.table.header.flatMap((header, column) => {
      const text = unguardFormula(this.row.cells[column]);
      return this.table.roles[column] === role && !isPlaceholder(text) ? [[header, text]] : [];
    });
  }

  text(role: LogRole): string | null {
    return this.all(role).find(([, text]) => !saysUnknown(text))?.[1] ?? null;
  }

  parse<T>(role: LogRole, parse: (text: string, assume: Assume) => T, text = this.text(role)): T | null {
    if (text === null) return null;
    const header = this.table.header[this.table.roles.indexOf(role)];
    try {
      return parse(text, (assumption) =>
        this.remark(`${role} ${assumption}`, `"${text}" in "${header}" ${assumption}.`),
      );
    } catch (error) {
      throw error instanceof FaultyValue
        ? new FaultyValue(`Column "${header}": "${text}" ${error.message}.`)
        : error;
    }
  }

  remark(kind: string, message: string): void {
    this.remarks.add(kind, `Row ${this.row.row}: ${message}`);
  }
}

function dateIn(cells: Cells, order: DateOrder): string {
  const [year, month, day] = (['year', 'month', 'day'] as const).map((part) =>
    wholePart(cells.text(part) ?? ''),
  );
  const date =
    cells.parse('date', (text, assume) => parseKnownDate(text, order, assume).date) ??
    cells.parse('start', (text, assume) =>
      isWholeDate(text) ? parseDate(text, order, assume).date : null,
    ) ??
    cells.parse(
      'year',
      (_, assume) => knownDateFromParts(year, month, day, assume),
      year ? `${year} ${month} ${day}`.trim() : null,
    );
  if (date === null) throw new FaultyValue('The date is missing.');
  if (!hasDay(date))
    throw new FaultyValue(
      `A survey needs its day, and this row gives only ${date}. Type the effort of a whole month or year as a covariate, under Study design.`,
    );
  return date;
}

/** The duration outranks the clock, since it may leave out breaks and the way there. */
function minutesIn(cells: Cells, { start, end }: Span): number | null {
  const parts = (['hours', 'minutes'] as const).flatMap(
    (unit) => cells.parse(unit, (text) => parseDuration(text, unit)) ?? [],
  );
  const stated = parts.length > 0 ? parts[0] + (parts[1] ?? 0) : null;
  if (stated !== null && stated > 24 * 60)
    throw new FaultyValue(
      `The duration comes to ${inHours(stated)} hours, and a survey is one day’s trip. Check its unit, or give each day a row.`,
    );
  if (start === null || end === null) return stated;

  const [clocked, span] = [minutesBetween(start, end), `${start.slice(0, 5)} to ${end.slice(0, 5)}`];
  if (stated === null) {
    if (end < start && clocked > LONGEST_NIGHT_MINUTES)
      throw new FaultyValue(
        `The trip runs from ${span}, and so ends before it starts. Use the 24-hour clock, or give its duration.`,
      );
    if (end < start) cells.remark('night', `${span} is taken to run past midnight.`);
    return clocked;
  }
  if (Math.abs(stated - clocked) > SLACK_MINUTES)
    cells.remark(
      stated > clocked ? 'longer' : 'shorter',
      `the duration is ${inHours(stated)} h, but ${span} is ${stated > clocked ? 'only ' : ''}${inHours(clocked)} h. The duration counts.`,
    );
  return stated;
}

/** Throws a FaultyValue, whose message is a whole sentence. */
export function readLeg(table: LogTable, row: TableRow, order: DateOrder, remarks: Remarks): Leg {
  const cells = new Cells(table, row, remarks);
  const date = dateIn(cells, order);
  const span = { start: cells.parse('start', parseClock), end: cells.parse('end', parseClock) };
  const lastDay = cells.parse('end', (text) =>
    /^\d+[-/.]\w+[-/.]\d{2}/.test(text) && !text.startsWith('18')
      ? parseDate(text, order, quietly).date
      : null,
  );
  if (
    lastDay &&
    daysBetween(date, lastDay) > Number(span.start !== null && span.end !== null && span.end < span.start)
  )
    throw new FaultyValue(
      `The trip runs from ${date} to ${lastDay}, and a survey is one day’s trip. Give each day a row.`,
    );
  const minutes = OFF.test(cells.text('onEffort') ?? '') ? 0 : minutesIn(cells, span);

  const sea = parseDecimal(cells.text('seaState') ?? '') ?? NaN;
  const seaState = Number.isInteger(sea) && sea >= BEAUFORT.range[0] && sea <= BEAUFORT.range[1] ? sea : null;
  const headed = ([header, text]: string[]): string => `${header}: ${text}`;
  const times = [span.start, span.end].map((time) => time?.slice(0, 5) ?? '?').join(' to ');
  return {
    ...{ row: row.row, date, ...span, minutes, seaState, trip: cells.text('trip'), boat: cells.text('boat') },
    sites:
      cells
        .text('site')
        ?.split(';')
        .flatMap((site) => site.trim() || []) ?? [],
    // A bare number says nothing without its header.
    crew: cells.all('crew').map((cell) => (/^\d+$/.test(cell[1]) ? headed(cell) : cell[1])),
    conditions: [...cells.all('conditions'), ...(seaState === null ? cells.all('seaState') : [])].map(
      (cell) => (/^conditions?$/i.test(cell[0]) ? cell[1] : headed(cell)),
    ),
    note: [
      ...cells.all('trip').map(headed),
      ...((span.start ?? span.end) ? [times] : []),
      ...[...cells.all('onEffort'), ...cells.all('note')].map(headed),
      ...cells.all('notes').map(([, text]) => text),
    ].join('; '),
  };
}
