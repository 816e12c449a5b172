// OpenDocument spreadsheets, as LibreOffice and Google Sheets save them.
import { InputError } from '@/lib/errors';
import { countIn, utf8Pieces, walkMarkup, type Attributes, type MarkupHandler } from './markup';
import { DAY_ZERO, instantText, serialText, WorkbookBuilder, type Workbook } from './sheets';

const CELLS = ['table-cell', 'covered-table-cell'];
/** Comments, pictures and charts lie within cells and sheets, and have text and tables of their own. */
const NO_DATA = [
  'annotation',
  'frame',
  'shapes',
  'g',
  'custom-shape',
  'rect',
  'ellipse',
  'line',
  'dde-links',
];
/** What is kept of another file that a formula refers to. */
const LINKED_SHEET = /^'.*'#/;
const DURATION = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;
const MOST_SPACES = 100;

/** From content.xml, or from a flat .fods file. */
export function readOds(xml: Uint8Array, name: string): Workbook {
  const walker = new OdsWalker(new WorkbookBuilder(name));
  walkMarkup('xml', utf8Pieces(xml), walker);
  if (walker.isSpreadsheet) return walker.builder.finish();
  throw new InputError(
    `${name} is an OpenDocument file, but no spreadsheet. If it holds a table, save that as CSV or .ods.`,
  );
}

class OdsWalker implements MarkupHandler {
  isSpreadsheet = false;
  private dayZero = DAY_ZERO[1900];
  /** How deep within something that is passed over. */
  private skipping = 0;
  private row = 1;
  private rowRepeats = 1;
  private column = 0;
  private cell: { attributes: Attributes; paragraphs: string[]; isInParagraph: boolean } | null = null;

  constructor(readonly builder: WorkbookBuilder) {}

  open(tag: string, attributes: Attributes): void {
    const title = tag === 'table' ? (attributes['table:name'] ?? '') : '';
    if (this.skipping > 0 || NO_DATA.includes(tag) || LINKED_SHEET.test(title)) this.skipping += 1;
    else if (this.cell) this.openInCell(this.cell, tag, attributes);
    else if (tag === 'spreadsheet') this.isSpreadsheet = true;
    else if (tag === 'null-date') this.dayZero = attributes['table:date-value']?.slice(0, 10) ?? this.dayZero;
    else if (tag === 'table') {
      this.builder.startSheet(title);
      this.row = 1;
    } else if (tag === 'table-row') {
      this.rowRepeats = countIn(attributes['table:number-rows-repeated']);
      this.column = 0;
    } else if (CELLS.includes(tag)) this.cell = { attributes, paragraphs: [], isInParagraph: false };
  }

  text(text: string): void {
    if (this.skipping > 0 || !this.cell?.isInParagraph) return;
    this.cell.paragraphs[this.cell.paragraphs.length - 1] += text;
  }

  close(tag: string): void {
    if (this.skipping > 0) this.skipping -= 1;
    else if (tag === 'table-row') this.row += this.rowRepeats;
    else if (this.cell && tag === 'p') this.cell.isInParagraph = false;
    else if (this.cell && CELLS.includes(tag)) {
      this.fill(this.cell.attributes, this.cell.paragraphs.join('\n'));
      this.cell = null;
    }
  }

  private openInCell(cell: NonNullable<OdsWalker['cell']>, tag: string, attributes: Attributes): void {
    if (tag === 'p') {
      cell.paragraphs.push('');
      cell.isInParagraph = true;
    } else if (tag === 's') this.text(' '.repeat(Math.min(countIn(attributes['text:c']), MOST_SPACES)));
    else if (tag === 'tab') this.text('\t');
    else if (tag === 'line-break') this.text('\n');
  }

  private fill(attributes: Attributes, shown: string): void {
    const text = valueOf(attributes, shown, this.dayZero);
    const repeats = countIn(attributes['table:number-columns-repeated']);
    this.builder.hasMergedRows ||= countIn(attributes['table:number-rows-spanned']) > 1;
    // A sheet ends in a million repeats of an empty row.
    for (let down = 0; text.trim() && down < this.rowRepeats; down++)
      for (let along = 0; along < repeats; along++)
        this.builder.put(this.row + down, this.column + along, text);
    this.column += repeats;
  }
}

/** What is shown is rounded, and in its country's style, so the value behind it is read. */
function valueOf(attributes: Attributes, shown: string, dayZero: string): string {
  const type = attributes['office:value-type'];
  // An error may have a value of 0.
  if (attributes['calcext:value-type'] === 'error' || /^#[A-Z]/.test(shown)) return shown;
  switch (type) {
    case 'date':
      return dateText(attributes['office:date-value'] ?? '') ?? shown;
    case 'time':
      return timeText(attributes['office:time-value'] ?? '', dayZero) ?? shown;
    case 'boolean':
      return attributes['office:boolean-value'] ?? shown;
    case 'float':
    case 'percentage':
    case 'currency': {
      const value = Number(attributes['office:value']);
      const isPadded = /^0\d+$/.test(shown) && Number(shown) === value;
      return isPadded || Number.isNaN(value) ? shown : String(value);
    }
    default:
      return attributes['office:string-value'] || shown;
  }
}

function dateText(value: string): string | null {
  const [, date, time = 'T00:00:00'] = /^(\d{4}-\d\d-\d\d)(T[\d:.]+)?/.exec(value) ?? [];
  return date ? instantText(Date.parse(`${date}${time}Z`)) : null;
}

/** A date that shows only its time is kept as the hours since day zero. */
function timeText(value: string, dayZero: string): string | null {
  const [whole, minus, ...parts] = DURATION.exec(value) ?? [];
  if (!whole || minus) return null;
  const [days, hours, minutes, seconds] = parts.map((part = '0') => Number(part));
  return serialText(days + (hours + (minutes + seconds / 60) / 60) / 24, dayZero);
}
