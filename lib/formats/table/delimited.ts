import Papa from 'papaparse';
import { InputError } from '@/lib/errors';
import { decodeText } from '../text';

/** The rarer a character is inside cells, the earlier it comes, so that it wins a tie. */
const DELIMITERS = ['\t', ';', ','];
const RECORDS_SAMPLED = 100;

/** Every record of a CSV or TSV file, empty ones included, so that record `i` is a spreadsheet's row `i + 1`. */
export function parseDelimited(bytes: Uint8Array, name: string): string[][] {
  const whole = decodeText(bytes).replace(/\r*\n|\r/g, '\n');
  if (whole.includes('\0')) throw new InputError(`${name} is not a text file. Save the table as CSV.`);

  // Excel obeys a first line such as "sep=;" and does not show it.
  const declared = /^"?sep=(.)"?\n/i.exec(whole);
  const body = whole.slice(declared?.[0].length ?? 0);
  const delimiter = declared?.[1] ?? guessDelimiter(body);

  const { data, errors } = Papa.parse<string[]>(body, { delimiter, newline: '\n' });
  const [fault] = errors;
  if (fault) {
    throw new InputError(
      `${name}, row ${(fault.row ?? 0) + 1}: a cell opens with a quotation mark (") but does not end with one, ` +
        'so the rows after it cannot be told apart. Remove the mark or close it.',
    );
  }
  return data;
}

/** The delimiter that cuts the most records into the same number of cells. */
function guessDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      preview: RECORDS_SAMPLED,
      skipEmptyLines: 'greedy',
    });
    const recordsByWidth = new Map<number, number>();
    for (const { length } of data) recordsByWidth.set(length, (recordsByWidth.get(length) ?? 0) + 1);
    const uncut = recordsByWidth.get(1) ?? 0;
    recordsByWidth.delete(1);
    return uncut > 2 * (data.length - uncut) + 2 ? 0 : Math.max(0, ...recordsByWidth.values());
  });
  const best = Math.max(...scores);
  return best === 0 ? ',' : DELIMITERS[scores.indexOf(best)];
}
