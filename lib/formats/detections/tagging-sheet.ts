/** A table with a row for each tag that was put on an animal. */
import { InputError } from '@/lib/errors';
import { count } from '@/lib/wording';
import { isPlaceholder } from '../cells/cell';
import { parseDate } from '../cells/date';
import type { InputFile } from '../input-file';
import { DateOrderEvidence, orderInHeader } from '../table/date-order';
import { findColumn } from '../table/find-column';
import { HEADER_SEARCH_ROWS, repeatsHeader, type RowProblem } from '../table/grid';
import { LogFindings, type LogOptions } from '../table/log';
import { firstRows } from '../table/stream';
import { unformatted, withCodeSpace } from './codes';

export interface Tagging {
  row: number;
  individual: string;
  tag: string;
  taggedOn: string;
  endedOn: string | null;
}

export interface TaggingSheet {
  taggings: Tagging[];
  problems: RowProblem[];
  warnings: string[];
}

const MOST_ROWS = 10_000;

function findColumns(header: readonly string[]) {
  const find = (...patterns: RegExp[]): number | undefined => findColumn(header, ...patterns);
  const individual = find(/^(individual|animal|shark|dolphin|catalog(ue)?)(id)?$/, /^id$/);
  const tag = find(/^(acoustic)?(tag|transmitter)(id)?(code|name)?$/);
  const tagged = find(/^(date)?(tagg(ed|ing)|deploy(ed|ment)|released?|start)(on|date)?$/, /^date$/);
  if (individual === undefined || tag === undefined || tagged === undefined) return null;
  const ended = find(/^(date)?(end(ed)?|recover(ed|y)|shed)(on|date)?$/);
  return { individual, tag, tagged, ended, codeSpace: find(/^(transmitter|tag)?codespace$/) };
}

export async function readTaggingSheet(
  file: InputFile,
  { dateOrder }: LogOptions = {},
): Promise<TaggingSheet> {
  const all = await firstRows(file, MOST_ROWS + 1);
  if (all.length > MOST_ROWS) {
    throw new InputError(`${file.name} has over ${count(MOST_ROWS, 'row')}. Is it a list of tags?`);
  }
  const header = all.slice(0, HEADER_SEARCH_ROWS).find(({ cells }) => findColumns(cells));
  const columns = header && findColumns(header.cells);
  if (!columns) {
    throw new InputError(
      `${file.name} needs the columns "individual", "tag" and "tagged on", and may have "ended on". Rename its headers.`,
    );
  }
  const rows = all.filter((row) => row.row > header.row && !repeatsHeader(row, header.cells));
  const warnings: string[] = [];
  const order =
    dateOrder ??
    orderInHeader(header.cells[columns.tagged]) ??
    new DateOrderEvidence()
      .add(rows, columns.tagged)
      .add(rows, columns.ended ?? -1)
      .settle(file.name, (warning) => warnings.push(warning));

  const findings = new LogFindings();
  const taggings = rows.flatMap(({ row, cells }): Tagging[] => {
    if (!findings.fits({ row, cells }, header)) return [];
    const cell = (column = -1): string => (isPlaceholder(cells[column] ?? '') ? '' : cells[column]);
    const date = (text: string): string | null =>
      findings.required(row, 'date', text, (assume) => parseDate(text, order, assume).date);
    const [taggedOn, endedOn] = [
      date(cell(columns.tagged)),
      cell(columns.ended) && date(cell(columns.ended)),
    ];
    if (taggedOn === null || endedOn === null) return [];
    const tag = withCodeSpace(cell(columns.codeSpace), unformatted(cell(columns.tag)));
    return [{ row, individual: cell(columns.individual), tag, taggedOn, endedOn: endedOn || null }];
  });
  const used: (number | undefined)[] = Object.values(columns);
  const unused = header.cells.filter((name, column) => name && !used.includes(column));
  if (unused.length > 0) warnings.push(`Columns not used: ${unused.join(', ')}.`);
  return { taggings, problems: findings.problems, warnings: [...warnings, ...findings.warnings()] };
}
