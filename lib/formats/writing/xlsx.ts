// Writes a workbook row by row. The libraries that are at hand first build the whole sheet in memory.
import { hasDay } from '@/lib/partial-dates';
import { unguardFormula } from '../table/formula-guard';
import { columnName } from '../table/grid';
import type { Cell } from '../table/write';
import type { NamedContent, Sequence } from './content';
import { escapeMarkup, XML_DECLARATION } from './markup';
import { zip } from './zip';

/** Below the header. */
export const MAX_XLSX_ROWS = 1_048_575;
const MAX_CELL_LENGTH = 32_767;

/** A date is a wall clock's, as "2021-10-03" and "14:05:00". */
export type SheetCell = Cell | { date: string; time?: string | null };

export interface Sheet {
  title: string;
  header: readonly string[];
  rows: Sequence<readonly SheetCell[]>;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;

/** Places in `cellXfs`. Text keeps its quote prefix, so that it stays text when someone edits the cell. */
const STYLE = { text: 1, header: 2, date: 3, moment: 4 };
const STYLES = `<styleSheet xmlns="${MAIN}">
<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="5">${[
  'numFmtId="0" fontId="0"',
  'numFmtId="0" fontId="0" quotePrefix="1"',
  'numFmtId="0" fontId="1" applyFont="1"',
  'numFmtId="164" fontId="0" applyNumberFormat="1"',
  'numFmtId="165" fontId="0" applyNumberFormat="1"',
]
  .map((style) => `<xf ${style} fillId="0" borderId="0" xfId="0"/>`)
  .join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

export function writeXlsx(sheets: readonly Sheet[]): AsyncIterable<Uint8Array> {
  const parts = sheets.map((sheet, index) => ({
    sheet,
    id: index + 1,
    path: `worksheets/sheet${index + 1}.xml`,
  }));
  const override = (path: string, kind: string): string =>
    `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`;
  const tabs = parts.map(
    ({ sheet, id }) => `<sheet name="${escapeMarkup(sheet.title)}" sheetId="${id}" r:id="rId${id}"/>`,
  );
  return zip([
    part(
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      override('workbook.xml', 'sheet.main'),
      override('styles.xml', 'styles'),
      ...parts.map(({ path }) => override(path, 'worksheet')),
      '</Types>',
    ),
    relations('_rels/.rels', [['officeDocument', 'xl/workbook.xml']]),
    part(
      'xl/workbook.xml',
      `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><sheets>`,
      ...tabs,
      '</sheets></workbook>',
    ),
    relations('xl/_rels/workbook.xml.rels', [
      ...parts.map(({ path }) => ['worksheet', path]),
      ['styles', 'styles.xml'],
    ]),
    part('xl/styles.xml', STYLES),
    ...parts.map(({ sheet, path }) => ({ name: `xl/${path}`, content: worksheet(sheet) })),
  ]);
}

const part = (name: string, ...xml: string[]): NamedContent => ({
  name,
  content: XML_DECLARATION + xml.join(''),
});

function relations(name: string, targets: string[][]): NamedContent {
  const links = targets.map(
    ([kind, path], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATION}/${kind}" Target="${path}"/>`,
  );
  return part(
    name,
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
    ...links,
    '</Relationships>',
  );
}

async function* worksheet({ header, rows }: Sheet): AsyncGenerator<string> {
  const letters = header.map((_, column) => columnName(column));
  const widths = header.map(
    ({ length }, column) =>
      `<col min="${column + 1}" max="${column + 1}" width="${Math.max(17, length + 3)}" customWidth="1"/>`,
  );
  const frozenHeader = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  yield `${XML_DECLARATION}<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">${frozenHeader}</sheetView></sheetViews><cols>${widths.join('')}</cols><sheetData>`;

  let number = 0;
  const row = (cells: readonly SheetCell[], textStyle: number): string => {
    number += 1;
    const written = cells.map((cell, column) => cellXml(letters[column] + number, cell, textStyle));
    return `<row r="${number}">${written.join('')}</row>`;
  };
  yield row(header, STYLE.header);
  for await (const cells of rows) yield row(cells, STYLE.text);
  yield '</sheetData></worksheet>';
}

const DAY_ZERO = Date.parse('1899-12-30T00:00:00Z');

function cellXml(place: string, cell: SheetCell, textStyle: number): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  if (typeof cell === 'string')
    return `<c r="${place}" s="${textStyle}" t="inlineStr"><is><t xml:space="preserve">${cellText(cell)}</t></is></c>`;
  const { date, time } = cell;
  // Excel's calendar starts in 1900, and is a day out until March of that year. Its dates all have a day.
  if (date < '1900-03' || !hasDay(date)) return cellXml(place, time ? `${date} ${time}` : date, textStyle);
  const days = (Date.parse(`${date}T${time ?? '00:00:00'}Z`) - DAY_ZERO) / 86_400_000;
  return `<c r="${place}" s="${time ? STYLE.moment : STYLE.date}"><v>${days}</v></c>`;
}

function cellText(text: string): string {
  // No text cell needs a guard, but one that looks guarded gains an apostrophe for an import to take off.
  const whole = unguardFormula(text) === text ? text : `'${text}`;
  const fitting = whole.length > MAX_CELL_LENGTH ? `${whole.slice(0, MAX_CELL_LENGTH - 1)}…` : whole;
  const code = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return escapeMarkup(fitting.replace(/_(?=x[\da-fA-F]{4}[_\p{Cc}])|[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, code));
}
