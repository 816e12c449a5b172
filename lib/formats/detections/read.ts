import { FaultyValue, isPlaceholder } from '../cells/cell';
import { parsePosition, type Position } from '../cells/coordinate';
import type { InputFile } from '../input-file';
import { Clock } from '../table/clock';
import { plainHeader } from '../table/find-column';
import type { TableRow } from '../table/grid';
import { LogFindings, type LogReport } from '../table/log';
import { unreadSheetWarnings } from '../table/stream';
import { serialInDeployment, unformatted, withCodeSpace } from './codes';
import type { DetectionLayout } from './columns';
import { withoutLotekModel } from './lotek';
import {
  givenZone,
  openDetections,
  receiverDoubt,
  zoneDoubt,
  type DetectionOptions,
  type DetectionSource,
} from './source';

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
  options: DetectionOptions = {},
): Promise<DetectionReport> {
  const source = await openDetections(file);
  const { layout } = source;
  const clock = clockOf(file.name, source, options);
  const receiver = withoutLotekModel(options.receiver?.trim() ?? '');
  let isReceiverGiven = false;
  const findings = new LogFindings();
  const otherRecords = new Set<string>();
  let [rows, releases] = [0, 0];
  for await (const batch of detectionRows(source, otherRecords)) {
    const unnamed = source.isUnlabelled && batch.find(({ cells }) => !cells[layout.columns.receiver ?? -1]);
    if (unnamed && !receiver) {
      const hasZone =
        options.zone || clock.offsetInTitle !== null || unnamed.cells[layout.columns.clock.zone ?? -1];
      throw receiverDoubt(file.name, { lacksZone: !hasZone });
    }
    isReceiverGiven ||= Boolean(unnamed);
    await clock.prepareFor(batch, () => detectionRows(source));
    rows += batch.length;
    for (const row of batch) {
      const detection = readRow(row, layout, clock, findings);
      // OTN lists the tagging of each animal among its detections.
      if (detection?.receiver === 'release') releases += 1;
      else if (detection)
        take(unnamed ? { ...detection, receiver: detection.receiver ?? receiver } : detection);
    }
  }
  const warnings = [...(await unreadSheetWarnings(file)), ...clock.warnings, ...findings.warnings()];
  if (isReceiverGiven) warnings.push(`It names no receiver, and is read as the log of ${receiver}.`);
  if (otherRecords.size > 0) warnings.push(`Only DET records are read, not ${[...otherRecords].join(', ')}.`);
  if (releases > 0)
    warnings.push(`Rows that record a tag's release, not a detection, are left out: ${releases}.`);
  return { rows, faulty: findings.faulty, problems: findings.problems, warnings };
}

function clockOf(
  name: string,
  { layout, isUnlabelled }: DetectionSource,
  { dateOrder, zone }: DetectionOptions,
): Clock {
  const given = zone ? givenZone(name, zone) : undefined;
  const clock = new Clock(
    name,
    layout.header.cells,
    layout.columns.clock,
    dateOrder,
    ({ title, isLocal }) => {
      // OTN gives every time in UTC.
      if (layout.columns.isOtn && !isLocal) return () => 0;
      if (given) clock.warnings.add(`Its times name no zone, and are read in ${zone}.`);
      else if (isLocal) throw zoneDoubt(name, `the column "${title}" is in a local time`);
      else if (isUnlabelled) throw zoneDoubt(name, 'it does not say in which time zone its clock was');
      return given;
    },
  );
  return clock;
}

async function* detectionRows(
  source: DetectionSource,
  otherRecords = new Set<string>(),
): AsyncGenerator<TableRow[]> {
  const isDetection = ({ cells: [type] }: TableRow): boolean => {
    if (type === 'DET' || plainHeader(type) === 'det') return true;
    if (!/_DESC$/i.test(type) && otherRecords.size < RECORD_TYPES_NAMED) otherRecords.add(type);
    return false;
  };
  for await (const rows of source.rows()) yield source.layout.isFathom ? rows.filter(isDetection) : rows;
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
  const serial = columns.receiver === columns.deployment ? '' : unformatted(cell(columns.receiver));
  return {
    time,
    tag: withCodeSpace(cell(columns.codeSpace), code),
    receiver:
      prefixed(cell(columns.receiverModel), serial) || serialInDeployment(cell(columns.deployment)) || null,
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
