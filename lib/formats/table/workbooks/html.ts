// The tables of a web page, which databases and web sites hand out as .xls. Cells are read as they are shown.
import { InputError } from '@/lib/errors';
import { decodeText } from '../../text';
import { countIn, walkMarkup, type Attributes, type MarkupHandler } from './markup';
import { WorkbookBuilder, type Workbook } from './sheets';

/** As browsers have it. */
const WIDEST_CELL = 1000;
const CELLS = ['td', 'th'];

export function readHtml(bytes: Uint8Array, name: string): Workbook {
  const walker = new HtmlWalker(new WorkbookBuilder(name));
  // Excel wraps its own notes in comments and conditions, which are no XML.
  const page = decodeText(bytes).replace(/<!--[^]*?(?:-->|$)|<!\[(?:if|endif)[^<>]*>/gi, '');
  // The parser stops at the end of the first element, and a page may be just one table after another.
  walkMarkup('html', ['<page>', page], walker);
  if (walker.depth > 0) throw new Error('A table breaks off.');
  const workbook = walker.builder.finish();
  if (workbook.sheets.some(({ rows }) => rows.length > 0)) return workbook;
  throw new InputError(
    `${name} is a web page without a table. Open it in Excel, and save it as .xlsx or CSV.`,
  );
}

/** Rows and cells need not be closed, so each ends where the next begins. */
class HtmlWalker implements MarkupHandler {
  depth = 0;
  private tables = 0;
  private row = 0;
  private column = 0;
  /** By column: the last row that a merged cell covers. */
  private readonly covered = new Map<number, number>();
  private cell: { column: number; text: string } | null = null;
  private isInComment = false;

  constructor(readonly builder: WorkbookBuilder) {}

  open(tag: string, attributes: Attributes): void {
    if (tag === 'table') {
      this.startSheet();
      this.depth += 1;
    } else if (tag === 'tr') {
      this.endCell();
      [this.row, this.column] = [this.row + 1, 0];
    } else if (CELLS.includes(tag) && this.depth > 0) this.startCell(attributes);
    else if (tag === 'comment') this.isInComment = true;
    else if (this.cell && ['br', 'p', 'div'].includes(tag)) this.cell.text += '\n';
  }

  text(text: string): void {
    // The parser gives an end tag that closes nothing as text.
    if (this.cell && !this.isInComment) this.cell.text += text.replace(/<\/\w+>/g, '').replace(/\s+/g, ' ');
  }

  close(tag: string): void {
    if (tag === 'comment') this.isInComment = false;
    else if (CELLS.includes(tag)) this.endCell();
    // What follows a table within a table is laid out anew.
    else if (tag === 'table' && --this.depth > 0) this.startSheet();
  }

  private startSheet(): void {
    this.endCell();
    this.builder.startSheet(`Table ${++this.tables}`);
    this.covered.clear();
    [this.row, this.column] = [0, 0];
  }

  private startCell({ colspan, rowspan }: Attributes): void {
    this.endCell();
    this.row ||= 1;
    while ((this.covered.get(this.column) ?? 0) >= this.row) this.column += 1;
    this.cell = { column: this.column, text: '' };
    const [across, down] = [Math.min(countIn(colspan), WIDEST_CELL), countIn(rowspan)];
    for (let along = 0; down > 1 && along < across; along++)
      this.covered.set(this.column + along, this.row + down - 1);
    this.builder.hasMergedRows ||= down > 1;
    this.column += across;
  }

  private endCell(): void {
    if (!this.cell) return;
    // Scripts write ="007" to keep Excel from dropping the zeros.
    const text = this.cell.text
      .replace(/ ?\n ?/g, '\n')
      .trim()
      .replace(/^="(.*)"$/, '$1');
    this.builder.put(this.row, this.cell.column, text);
    this.cell = null;
  }
}
