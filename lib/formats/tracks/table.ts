import { InputError } from '@/lib/errors';
import type { Fix, Segment } from '@/lib/geography/fixes';
import { isPlaceholder } from '../cells/cell';
import type { InputFile } from '../input-file';
import { Clock } from '../table/clock';
import { HEADER_SEARCH_ROWS, type TableRow } from '../table/grid';
import { LogFindings, rowsBelow, type LogOptions } from '../table/log';
import { firstRows, unreadSheetWarnings } from '../table/stream';
import { findTrackLayout, type TrackLayout } from './columns';
import { readFix, requireWithinLimit, untimedWarnings, type Track } from './track';

export const NO_ANIMALS =
  'The table is read as a GPS track. If it holds sightings, name their IDs with --column individual=NAME.';

/** A track with a row for each point, as CSV, TSV or xlsx. */
export async function readTrackTable(file: InputFile, { dateOrder }: LogOptions = {}): Promise<Track> {
  const layout = findTrackLayout(await firstRows(file, HEADER_SEARCH_ROWS));
  if (!layout) {
    throw new InputError(`${file.name} has no columns of positions. Head them "latitude" and "longitude".`);
  }
  const clock = layout.clock && new Clock(file.name, layout.header.cells, layout.clock, dateOrder);
  const findings = new LogFindings();
  const segments: Segment[] = [];
  let points = 0;
  let segment: string | undefined;
  for await (const rows of rowsBelow(file, layout.header)) {
    await clock?.prepareFor(rows, () => rowsBelow(file, layout.header));
    points += rows.length;
    requireWithinLimit(points, file.name);
    for (const row of rows) {
      const point = readPoint(row, layout, clock, findings);
      if (!point) continue;
      const label = layout.segment.map((column) => plainLabel(row.cells[column])).join('\n');
      // A label may be written on the first row of its segment only.
      if (segment === undefined || (label.trim() && label !== segment)) {
        segments.push([]);
        segment = label;
      }
      segments.at(-1)?.push(point);
    }
  }
  const warnings = [
    NO_ANIMALS,
    ...(await unreadSheetWarnings(file)),
    ...(clock?.warnings ?? []),
    ...findings.warnings(),
    ...untimedWarnings(segments),
  ];
  return { points, segments, waypoints: [], faulty: findings.faulty, problems: findings.problems, warnings };
}

function plainLabel(cell = ''): string {
  return cell.toLowerCase().replace(/\s+/g, ' ');
}

function readPoint(
  { row, cells }: TableRow,
  { header, latitude, longitude }: TrackLayout,
  clock: Clock | null,
  findings: LogFindings,
): Fix | null {
  if (!findings.fits({ row, cells }, header)) return null;
  const axes = [latitude, longitude];
  const coordinates = axes.map((columns) => columns.map((column) => cells[column] ?? '').join(' '));
  const headers = axes.map(([column]) => header.cells[column]);
  const position = readFix(findings, row, coordinates, headers);
  if (!position) return null;
  if (!clock || isPlaceholder(clock.text(cells))) return { ...position, time: null };
  const time = findings.optional(row, 'time', clock.text(cells), (assume) => clock.read(cells, assume));
  return { ...position, time };
}
