// What Finmark answers, read into plain values, and how two answers differ.
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import readWorkbook from 'read-excel-file/node';

/** Lists that may gain entries. Every other list must keep its length. */
const GROWING = /\.(results|columns|commands)$/;
/** Another processor or Node rounds differently, and an optimiser then stops elsewhere. */
const TOLERANCE = 1e-6;

function tableOf(text) {
  const options = { header: true, skipEmptyLines: true, comments: '#' };
  const { data, meta } = Papa.parse(text.replace(/^\uFEFF/, ''), options);
  return { columns: meta.fields, rows: data };
}

/** A report's words are free to improve. Its numbers are not. */
function numbersOf(text) {
  const isNumber = ([, cell]) => cell !== '' && Number.isFinite(Number(cell));
  return tableOf(text).rows.map((row) =>
    Object.fromEntries(
      Object.entries(row)
        .filter(isNumber)
        .map(([column, cell]) => [column, Number(cell)]),
    ),
  );
}

export const commandsIn = (script) => script.match(/(?<=^(# )?finmark ).+?(?=( "\$@")?$)/gm);

async function sheetsOf(bytes) {
  const sheets = await readWorkbook(Buffer.from(bytes));
  return sheets.map(({ sheet, data }) => ({ sheet, ...tableOf(Papa.unparse(data)) }));
}

/** Of pictures and documents, only that they are there. */
export async function read(name, bytes) {
  if (name.endsWith('.zip')) {
    const files = Object.entries(unzipSync(bytes));
    return Object.fromEntries(
      await Promise.all(files.map(async ([file, content]) => [file, await read(file, content)])),
    );
  }
  if (name.endsWith('.xlsx')) return sheetsOf(bytes);
  const text = strFromU8(bytes);
  if (name === 'commands.sh') return { commands: commandsIn(text) };
  if (name.startsWith('tables/')) return numbersOf(text);
  if (name.endsWith('.json')) return JSON.parse(text);
  if (/\.csv$|^occurrence\.txt$/.test(name)) return tableOf(text);
  if (/\.(inp|txt)$/.test(name) && name !== 'README.txt') return text.split(/\r?\n/);
  return { isEmpty: bytes.length === 0 };
}

const isObject = (value) => typeof value === 'object' && value !== null;
const shown = (value) => (value instanceof RegExp ? value.source : JSON.stringify(value)?.slice(0, 300));

function missingEntries(released, today, place) {
  let next = 0;
  return released.flatMap((entry) => {
    const found = today.findIndex((other, at) => at >= next && differences(entry, other).length === 0);
    if (found < 0) return `${place} lacks ${shown(entry)}, or has moved it`;
    next = found + 1;
    return [];
  });
}

/** Each released field that is gone or has another value. New fields are allowed. */
export function differences(released, today, place = '') {
  const changed = () => [`${place} was ${shown(released)} and is ${shown(today)}`];
  if (released instanceof RegExp) return released.test(today) ? [] : changed();
  if (typeof released === 'number' && typeof today === 'number')
    return Math.abs(released - today) <= TOLERANCE * Math.max(Math.abs(released), 1e-3) ? [] : changed();
  if (!isObject(released) || !isObject(today)) return released === today ? [] : changed();
  if (Array.isArray(released) !== Array.isArray(today)) return changed();
  if (Array.isArray(released) && GROWING.test(place)) return missingEntries(released, today, place);
  if (Array.isArray(released) && released.length !== today.length)
    return [`${place} had ${released.length} entries and has ${today.length}: ${shown(today)}`];
  return Object.keys(released).flatMap((key) => differences(released[key], today[key], `${place}.${key}`));
}
