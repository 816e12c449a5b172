// A table of times and positions may be a boat's track, or sightings whose column of IDs has an odd name.
import { FaultyValue, quietly } from '../cells/cell';
import { parseInstant } from '../cells/instant';
import { coordinateColumns, HINTED, recognise } from '../sightings/headers';
import { clockText, findClock, type ClockColumns } from '../table/clock';
import { findColumn, plainHeader } from '../table/find-column';
import { HEADER_SEARCH_ROWS, type TableRow } from '../table/grid';

export interface TrackLayout {
  header: TableRow;
  /** Each may run on into columns for minutes and hemisphere. */
  latitude: number[];
  longitude: number[];
  clock: ClockColumns | null;
  /** A change in any of these starts a segment. */
  segment: number[];
}

const SEGMENT = /^((track|trk)?seg(ment)?|track|trk|trip|leg|transect)(f?id|no|number|name)?$/;
const GPS_WORDS =
  /^((track|trk)?(seg)?point(id)?|ele|alt|speed|sog|cog|course|heading|bearing|[hvp]dop|sat|fix|accuracy|dist|depth|temp)(vation|itude|ellites|s|ance|erature)?(m|ft|km|kmh|ms|kn|kts|knots|deg|c)?$/;
const ABOUT_ANIMALS = ['individual', 'file', 'sex', 'length', 'grade', 'behaviour', 'groupSize', 'tags'];
/** A GPS logs more often than this, and a team meets animals less often. */
const LONGEST_USUAL_GAP = 5 * 60_000;

export function findTrackLayout(rows: readonly TableRow[]): TrackLayout | null {
  for (const header of rows.slice(0, HEADER_SEARCH_ROWS)) {
    const { cells } = header;
    const [latitude, longitude] = [findAxis(cells, 'latitude', /^y$/), findAxis(cells, 'longitude', /^x$/)];
    if (latitude.length === 0 || longitude.length === 0) continue;
    const segment = [...cells.keys()].filter((column) => SEGMENT.test(plainHeader(cells[column])));
    return { header, latitude, longitude, clock: findClock(cells), segment };
  }
  return null;
}

/** Whether these first rows name no animals, and either have only a GPS's columns or come at a GPS's pace. */
export function startsTrack(rows: readonly TableRow[]): boolean {
  const layout = findTrackLayout(rows);
  if (!layout) return false;
  const { header, latitude, longitude, clock, segment } = layout;
  const body = rows.filter(({ row }) => row > header.row);
  const used = [...latitude, ...longitude, ...segment, ...Object.values(clock ?? {})];
  const others = [...header.cells.entries()].filter(([column, name]) => name && !used.includes(column));

  // A bare "ID" is an animal's unless segments show that a GPS wrote the table.
  const counter = segment.length > 0 ? /^(no|index|id)$/ : /^(no|index)$/;
  const isGpsColumn = ([column, name]: [number, string]): boolean =>
    findColumn([name], GPS_WORDS) === 0 ||
    (counter.test(plainHeader(name)) && new Set(body.map(({ cells }) => cells[column])).size === body.length);
  const strange = others.filter((column) => !isGpsColumn(column));
  if (strange.length === 0) return true;
  if (!clock || strange.some(([column, name]) => isAboutAnimals(name, column, body))) return false;
  return comesAtGpsPace(body, clock);
}

function findAxis(header: readonly string[], axis: string, fallback: RegExp): number[] {
  const named = header.findIndex((name) => recognise(name)?.field === axis);
  const first = named >= 0 ? named : findColumn(header, fallback);
  return first === undefined ? [] : coordinateColumns(header, first);
}

/** A "Name" that stays the same is the track's own, and an "ID" that runs 1, 2, 3 is the point's. */
function isAboutAnimals(name: string, column: number, body: TableRow[]): boolean {
  const match = recognise(name);
  if (!match || !ABOUT_ANIMALS.includes(match.field)) return false;
  const values = body.map(({ cells }) => cells[column] ?? '');
  if (plainHeader(name) === 'id') return values.some((value, at) => Number(value) !== Number(values[0]) + at);
  return match.looseness !== HINTED || new Set(values.filter(Boolean)).size > 1;
}

function comesAtGpsPace(body: TableRow[], clock: ClockColumns): boolean {
  const times = body.map(({ cells }) => roughTime(clockText(cells, clock)));
  const gaps = times.slice(1).map((time, index) => Math.abs(time - times[index]));
  const short = gaps.filter((gap) => gap > 0 && gap <= LONGEST_USUAL_GAP);
  return gaps.length >= 2 && short.length >= 0.7 * gaps.length;
}

/** Neither the zone nor the order of day and month changes the gaps within a day. */
function roughTime(text: string): number {
  for (const order of ['dmy', 'mdy'] as const) {
    try {
      return parseInstant(text, order, () => 0, quietly);
    } catch (error) {
      if (!(error instanceof FaultyValue)) throw error;
    }
  }
  return NaN;
}
