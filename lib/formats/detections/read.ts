import { InputError } from '@/lib/errors';
import { FaultyValue, isPlaceholder } from '../cells/cell';
import { parsePosition, type Position } from '../cells/coordinate';
import type { InputFile } from '../input-file';
import { Clock } from '../table/clock';
import { plainHeader } from '../table/find-column';
import type { TableRow } from '../table/grid';
import { LogFindings, rowsBelow, type LogOptions, type LogReport } from '../table/log';
import { firstRows, unreadSheetWarnings } from '../table/stream';
import { unformatted, withCodeSpace } from './codes';
import { findLayout, LAYOUT_SEARCH_ROWS, type DetectionLayout } from './columns';

export interface Detection {
  /** Milliseconds since 1970. */
  time: number;
  /** With its code space where the file has one: A69-9001-32054. */
  tag: string;
  receiver: string | null;
  station: string | null;
  position: Position | null;
}

export interface DetectionReport extends LogReport {
  /** Data rows, faulty ones included. */
  rows: number;
}

const RECORD_TYPES_NAMED = 30;
const [EARLIEST, LATEST] = [Date.UTC(1971, 0), Date.UTC(2100, 0)];

/** Hands each sound detection to `take` and keeps none, so a CSV file may be of any length. */
export async function readDetections(
  file: InputFile,
  take: (detection: Detection) => void,
  { dateOrder }: LogOptions = {},
): Promise<DetectionReport> {
  const layout = findLayout(await firstRows(file, LAYOUT_SEARCH_ROWS));
  if (!layout) {
    throw new InputError(
      `${file.name} has no header that names a time, a transmitter and a receiver. Export the detections again.`,
    );
  }
  const clock = new Clock(file.name, layout.header.cells, layout.columns.clock, dateOrder);
  const findings = new LogFindings();
  const otherRecords = new Set<string>();
  let [rows, releases] = [0, 0];
  for await (const batch of detectionRows(file, layout, otherRecords)) {
    await clock.prepareFor(batch, () => detectionRows(file, layout));
    rows += batch.length;
    for (const row of batch) {
      const detection = readRow(row, layout, clock, findings);
      // OTN lists the tagging of each animal among its detections.
      if (detection?.receiver === 'release') releases += 1;
      else if (detection) take(detection);
    }
  }
  const warnings = [...(await unreadSheetWarnings(file)), ...clock.warnings, ...findings.warnings()];
  if (otherRecords.size > 0) warnings.push(`Only DET records are read, not ${[...otherRecords].join(', ')}.`);
  if (releases > 0)
    warnings.push(`Rows that record a tag's release, not a detection, are left out: ${releases}.`);
  return { rows, faulty: findings.faulty, problems: findings.problems, warnings };
}

async function* detectionRows(
  file: InputFile,
  { header, isFathom }: DetectionLayout,
  otherRecords = new Set<string>(),
): AsyncGenerator<TableRow[]> {
  const isDetection = ({ cells: [type] }: TableRow): boolean => {
    if (type === 'DET' || plainHeader(type) === 'det') return true;
    if (!/_DESC$/i.test(type) && otherRecords.size < RECORD_TYPES_NAMED) otherRecords.add(type);
    return false;
  };
  for await (const rows of rowsBelow(file, header)) yield isFathom ? rows.filter(isDetection) : rows;
}

function readRow(
  { row, cells }: TableRow,
  { header, columns }: DetectionLayout,
  clock: Clock,
  findings: LogFindings,
): Detection | null {
  if (!findings.fits({ row, cells }, header)) return null;
  const cell = (column = -1): string => (isPlaceholder(cells[column] ?? '') ? '' : cells[column]);
  const code = unformatted(cell(columns.tag));
  if (!code) {
    findings.fault(row, `Column "${header.cells[columns.tag]}": the tag is missing.`);
    return null;
  }
  const time = findings.required(row, 'time', clock.text(cells), (assume) =>
    plausible(clock.read(cells, assume)),
  );
  if (time === null) return null;

  const [latitude, longitude] = [cell(columns.latitude), cell(columns.longitude)];
  return {
    time,
    tag: withCodeSpace(cell(columns.codeSpace), code),
    receiver: prefixed(cell(columns.receiverModel), unformatted(cell(columns.receiver))) || null,
    station: cell(columns.station) || null,
    position: findings.optional(row, 'position', `${latitude} ${longitude}`, () =>
      positionOf(latitude, longitude),
    ),
  };
}

let latest = { latitude: '', longitude: '', position: null as Position | null };

/** A receiver repeats its position on every row. */
function positionOf(latitude: string, longitude: string): Position | null {
  if (latitude !== latest.latitude || longitude !== latest.longitude)
    latest = { latitude, longitude, position: parsePosition(latitude, longitude) };
  return latest.position;
}

function plausible(time: number): number {
  if (time >= EARLIEST && time < LATEST) return time;
  throw new FaultyValue('is not between 1971 and 2099, so the clock was not set');
}

function prefixed(prefix: string, code: string): string {
  return prefix && code ? `${prefix}-${code}` : code;
}
