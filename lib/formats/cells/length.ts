import { LONGEST_METRES } from '@/lib/histories/sighting';
import { FaultyValue, folded, parseDecimal, UnclearValue, type Assume } from './cell';

const FOOT = 0.3048;
const INCH = 0.0254;

const UNITS: [name: RegExp, metres: number][] = [
  [/^(m|met(er|re|ro)s?)$/, 1],
  [/^(cm|centimet(er|re|ro)s?)$/, 0.01],
  [/^(mm|millimet(er|re)s?)$/, 0.001],
  [/^(ft|feet|foot|['′’])$/, FOOT],
  [/^(in|inch(es)?|["″”])$/, INCH],
];

const metresPer = (unit: string): number | undefined => UNITS.find(([name]) => name.test(unit))?.[1];
const rounded = (metres: number): number => Number(metres.toFixed(6));

/** Metres per unit, for a header such as "TL (cm)" or "Length in feet". */
export function unitOfHeader(header: string): number | undefined {
  const words = folded(header.replace(/([a-z])([A-Z])/g, '$1 $2'))
    // Before another word, "in" is no unit.
    .replace(/(?<![a-z])in[ _]+(?=[a-z])/g, '')
    .split(/[^a-z]+/);
  const units = words.map(metresPer).filter((unit) => unit !== undefined);
  return units.find((unit) => unit !== INCH) ?? units.at(0);
}

/** Metres. A unit in the cell outranks the column's. */
export function parseLength(text: string, columnUnit: number | undefined, assume: Assume): number {
  const imperial = /^(\d+) ?(?:['′’]|ft) ?(\d+) ?(?:["″”]|''|in)?$/i.exec(text);
  if (imperial) return plausible(rounded(Number(imperial[1]) * FOOT + Number(imperial[2]) * INCH));

  const [, digits = '', suffix = ''] = /^([-\d.,]+)\s*(\D*?)\.?$/.exec(text.toLowerCase()) ?? [];
  const value = parseDecimal(digits);
  const unit = suffix ? metresPer(suffix) : columnUnit;
  if (value === null || value === 0 || (suffix && !unit))
    throw new UnclearValue('is not a length such as 3.5 m');

  if (unit === undefined) {
    if (value > LONGEST_METRES) throw new UnclearValue('needs a unit in its header, such as "Length (cm)"');
    assume('has no unit and is taken as metres');
    return plausible(value);
  }
  if (unit <= 0.01 && /^\d[.,]\d{3}$/.test(digits)) throw new UnclearValue('may have a thousands separator');
  return plausible(unit === 1 ? value : rounded(value * unit));
}

function plausible(metres: number): number {
  if (metres > 0 && metres <= LONGEST_METRES) return metres;
  throw new FaultyValue(`is not a length from 0 to ${LONGEST_METRES} m`);
}
