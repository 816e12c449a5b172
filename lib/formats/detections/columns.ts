// The layouts of Innovasea's VUE and Fathom, of OTN and GLATOS, and of tables that use the same words.
import { findClock } from '../table/clock';
import { findColumn, plainHeader } from '../table/find-column';
import { HEADER_SEARCH_ROWS, type TableRow } from '../table/grid';

export interface DetectionLayout {
  header: TableRow;
  columns: NonNullable<ReturnType<typeof findColumns>>;
  /** Fathom keeps many kinds of record in one file, each with its type in the first cell. */
  isFathom: boolean;
}

/** Fathom describes every type of record before the first one. */
export const LAYOUT_SEARCH_ROWS = 200;

/** Whether these first rows of a table are a receiver's log, readable or not. */
export function startsDetections(rows: readonly TableRow[]): boolean {
  return isFathom(rows) || findLayout(rows) !== null;
}

export function findLayout(rows: readonly TableRow[]): DetectionLayout | null {
  const fathom = isFathom(rows);
  const candidates = fathom
    ? rows.filter(({ cells }) => plainHeader(cells[0]) === 'detdesc')
    : rows.slice(0, HEADER_SEARCH_ROWS);
  for (const header of candidates) {
    const columns = findColumns(header.cells);
    if (columns) return { header, columns, isFathom: fathom };
  }
  return null;
}

function isFathom(rows: readonly TableRow[]): boolean {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  return top.some(({ cells }) => /^(vemcodatalog|detdesc)$/.test(plainHeader(cells[0])));
}

/** actel calls a tag's number its Signal. Beside an ID, or with a unit, that word is a strength. */
function bareSignal(header: readonly string[]): number | undefined {
  const names = header.map(plainHeader);
  return names.includes('signal') && !names.includes('id') ? names.indexOf('signal') : undefined;
}

function findColumns(header: readonly string[]) {
  const find = (...patterns: RegExp[]): number | undefined => findColumn(header, ...patterns);
  const fullId = find(/^fullid$/);
  const codeSpace = find(/^(transmitter|tag)?codespace$/, /^protocol$/);
  // A museum's table has a fieldNumber too.
  const isOtn = find(/^(trackercode|rcvrcatnumber|sensor(name|raw))$/) !== undefined;
  const tag =
    fullId ??
    find(/^(transmitter|tagname|acoustictagid)$/, /^transmitterid$/, /^tag(id|code)?$/) ??
    (isOtn ? find(/^fieldnumber$/) : undefined) ??
    (codeSpace === undefined ? bareSignal(header) : find(/^(signal|id)$/));
  const serial = fullId === undefined ? undefined : find(/^serialnumber$/);
  const deployment = find(/^rcvrcatnumber$/);
  const receiver =
    find(/^receiver$/, /^receiver(sn|serial(no|number)?|name|id)$/, /^collectornumber$/) ??
    serial ??
    deployment;
  // Lotek's own tables, known by their time of arrival, are of one receiver and do not name it.
  if (tag === undefined || (receiver ?? find(/^toa$/)) === undefined) return null;
  const clock = findClock(header);
  return (
    clock && {
      clock,
      tag,
      codeSpace,
      receiver,
      receiverModel: serial !== undefined && receiver === serial ? find(/^model$/) : undefined,
      deployment,
      isOtn,
      station: find(/^station(name)?$/),
      latitude: find(/^(decimal|deploy)?lat(itude)?$/),
      longitude: find(/^(decimal|deploy)?lon(g|gitude)?$/),
    }
  );
}
