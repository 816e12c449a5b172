// The time of each row in an instrument's log: a GPS track or a receiver's detections.
import { InputError } from '@/lib/errors';
import { FaultyValue, type Assume } from '../cells/cell';
import { orderShownBy, type DateOrder } from '../cells/date';
import { parseInstant, parseUtcOffset } from '../cells/instant';
import { DateOrderEvidence, orderInHeader } from './date-order';
import { findColumn } from './find-column';
import type { TableRow } from './grid';
import type { Zone } from './zone';

export interface ClockColumns {
  /** Holds the time of day too, unless there is a column for that. */
  date: number;
  time?: number;
  zone?: number;
}

const STAMP = '(date(and)?time|timestamp|datecollected)';
const LOCAL = /local|(?<![a-z])([a-z]{1,2}[sd]t|ces?t)(?![a-z])/i;

/** UTC columns come first, since loggers often give local time beside them. */
export function findClock(header: readonly string[]): ClockColumns | null {
  const zone = findColumn(header, /^(timezone|tz|utcoffset|timeoffseth?)$/);
  for (const where of ['(utc|gmt)\\d*', '', '(local|[a-z]{1,2}[sd]t)']) {
    const find = (name: string): number | undefined =>
      findColumn(header, new RegExp(`^(detection|device|gps)?(${name}${where}|${where}${name})$`));
    const [stamp, date, time] = [find(STAMP), find('date'), find('time')];
    if (stamp !== undefined) return { date: stamp, zone };
    if (date !== undefined) return { date, time: time ?? findColumn(header, /^time(utc|gmt)?$/), zone };
    if (time === undefined) continue;
    const day = findColumn(header, /^date$/);
    return day === undefined ? { date: time, zone } : { date: day, time, zone };
  }
  return null;
}

/** A row's date and time as one text. Either column may repeat the other's part. */
export function clockText(cells: readonly string[], columns: ClockColumns): string {
  const date = cells[columns.date] ?? '';
  const time = cells[columns.time ?? -1];
  if (!time) return date;
  return /^\d+[-/]\d+[-/]\d+[ T]/.test(time) ? time : `${date.replace(/[ T]\d\d?:.*/, '')} ${time}`;
}

export class Clock {
  readonly warnings = new Set<string>();
  private readonly title: string;
  readonly offsetInTitle: number | null;
  private order: DateOrder | null;

  constructor(
    private readonly name: string,
    header: readonly string[],
    private readonly columns: ClockColumns,
    order?: DateOrder,
    /** Asked for the zone of a time that names none. Without an answer it is taken as UTC, unless it says that it is local. */
    private readonly unnamedZone?: (clock: { title: string; isLocal: boolean }) => Zone | undefined,
  ) {
    this.title = header[columns.time ?? columns.date];
    this.order = order ?? orderInHeader(header[columns.date]);
    const titles = `${this.title} ${header[columns.date]}`
      .replace(/[−–]/g, '-')
      .replace(/\s*([-+])\s*/g, '$1');
    const zone = /(utc|gmt) ?([-+]\d\d?(\.\d+|:?\d\d)?)?/i.exec(titles);
    this.offsetInTitle = zone && parseUtcOffset(zone[0].trim());
  }

  /** Call before reading a batch. At the first date like 4/11/2011, goes through the whole log for its order. */
  async prepareFor(rows: TableRow[], wholeLog: () => AsyncIterable<TableRow[]>): Promise<void> {
    if (this.order || !rows.some(({ cells }) => orderShownBy(cells[this.columns.date] ?? ''))) return;
    const evidence = new DateOrderEvidence();
    for await (const batch of wholeLog()) evidence.add(batch, this.columns.date);
    this.order = evidence.settle(this.name, (warning) => this.warnings.add(warning));
  }

  text(cells: readonly string[]): string {
    return clockText(cells, this.columns);
  }

  /** Milliseconds since 1970. */
  read(cells: readonly string[], assume: Assume): number {
    return parseInstant(
      this.text(cells),
      this.order ?? 'dmy',
      (wallClock) => this.offsetHours(cells, wallClock),
      assume,
    );
  }

  private offsetHours(cells: readonly string[], wallClock: number): number {
    if (this.offsetInTitle !== null) return this.offsetInTitle;
    const zone = cells[this.columns.zone ?? -1];
    if (zone) {
      const offset = parseUtcOffset(zone);
      if (offset === null)
        throw new FaultyValue(`is in the zone "${zone}", which needs to be an offset such as -5`);
      return offset;
    }
    const isLocal = LOCAL.test(this.title);
    const given = this.unnamedZone?.({ title: this.title, isLocal });
    if (given) return given(wallClock);
    const advice = 'Add the offset to its header, as in "Time (UTC-5)".';
    if (isLocal) {
      throw new InputError(`${this.name}: the column "${this.title}" is in a local time. ${advice}`);
    }
    this.warnings.add(
      `The column "${this.title}" names no zone and is taken as UTC. Is it local time? ${advice}`,
    );
    return 0;
  }
}
