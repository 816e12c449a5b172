import Papa from 'papaparse';
import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { decodeText } from '../text';

/** The rarer a character is inside cells, the earlier it comes, so that it wins a tie. Few files use a bar. */
const DELIMITERS = ['\t', ';', ',', '|'];
const RECORDS_SAMPLED = 100;
/** A record that is still open after this many characters never closes. */
const LONGEST_RECORD = 1 << 20;
/** So many empty cells are kept at the end of a record, since in a header they stand for columns without a name. */
const UNNAMED_COLUMNS = 64;

/** Every record of a CSV or TSV file, empty ones included, so that record `i` is a spreadsheet's row `i + 1`. */
export function parseDelimited(bytes: Uint8Array, name: string): string[][] {
  const [text, parser] = [decodeText(bytes), new DelimitedParser(name)];
  // In blocks, so that the empty cells of each are dropped before the next is cut up.
  const blocks = [];
  for (let start = 0, end = 0; end < text.length || blocks.length === 0; start = end) {
    end = text.indexOf('\n', start + LONGEST_RECORD) + 1 || text.length;
    blocks.push(parser.parse(text.slice(start, end), { last: end === text.length }));
  }
  return blocks.flat();
}

/** Parses a file in one piece, or in blocks of whole lines. The first block decides the delimiter. */
export class DelimitedParser {
  private delimiter: string | undefined;
  /** The start of a record whose quoted cell runs on into the next block. */
  private unfinished = '';
  private recordsRead = 0;

  constructor(private readonly name: string) {}

  parse(block: string, { last }: { last: boolean }): string[][] {
    let text = this.unfinished + this.withoutPadding(block).replace(/\r*\n|\r/g, '\n');
    if (this.delimiter === undefined) {
      // Excel obeys a first line such as "sep=;" and does not show it.
      const declared = /^"?sep=(.)"?\n/i.exec(text);
      text = text.slice(declared?.[0].length ?? 0);
      this.delimiter = declared?.[1] ?? guessDelimiter(text);
    }
    text = closeUpQuotes(text, this.delimiter);

    const parser = new Papa.Parser({ delimiter: this.delimiter, newline: '\n' });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, !last);
    this.unfinished = last ? '' : text.slice(meta.cursor);
    if (errors.length > 0 || this.unfinished.length > LONGEST_RECORD) {
      throw new InputError(
        `${this.name}, row ${this.recordsRead + (errors.at(0)?.row ?? data.length) + 1}: a cell opens with a quotation mark (") ` +
          'but does not end with one, so the rows after it cannot be told apart. Remove the mark or close it.',
      );
    }
    this.recordsRead += data.length;
    return data.map(withoutEmptyTail);
  }

  /** Loggers and fixed-width exports pad with NULs and DOS ends with Ctrl-Z; binary files have other codes too. */
  private withoutPadding(block: string): string {
    if (!block.includes('\0') && !block.includes('\x1a')) return block;
    const text = block.replaceAll('\0', '').replaceAll('\x1a', '');
    if (!/[^\P{Cc}\s]/u.test(text)) return text;
    throw new InputError(`${this.name} is not a text file. Save the table as CSV.`);
  }
}

/** A spreadsheet saves a delimiter for each of its 16,384 columns once any has been touched. */
function withoutEmptyTail(record: string[]): string[] {
  const width = record.findLastIndex((cell) => cell.trim() !== '') + 1 + UNNAMED_COLUMNS;
  return width < record.length ? record.slice(0, width) : record;
}

/** People type a space after a comma, and the parser would then take the quotation marks for text. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!DELIMITERS.includes(delimiter) || !text.includes(`${delimiter} "`)) return text;
  const quotedCell = `(?<=^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")(?= *(?:[${delimiter}]|$))`;
  return text.replace(new RegExp(quotedCell, 'gm'), '$1');
}

/** The delimiter that cuts the most records into the same number of cells. */
function guessDelimiter(text: string): string {
  // What a quoted cell holds is no evidence, least of all its line breaks.
  const records = text
    .slice(0, LONGEST_RECORD)
    .replace(/(?<=^|[\t;,|]) *"[^"]*(?:""[^"]*)*"/gm, 'cell')
    .split('\n')
    .filter((record) => /[^\s;,|]/.test(record))
    .slice(0, RECORDS_SAMPLED);
  const scores = DELIMITERS.map((delimiter) => {
    const byWidth = groupBy(records, (record) => record.split(delimiter).length);
    const uncut = byWidth.get(1)?.length ?? 0;
    byWidth.delete(1);
    const counts = [...byWidth.values()].map(({ length }) => length);
    return uncut > 2 * (records.length - uncut) + 2 ? 0 : Math.max(0, ...counts);
  });
  const best = Math.max(...scores);
  return best === 0 ? ',' : DELIMITERS[scores.indexOf(best)];
}
