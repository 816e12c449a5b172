import { FaultyValue, isPlaceholder, parseDecimal } from './cell';

const AXES = {
  latitude: { limit: 90, positive: 'N', negative: 'S', example: "37.6989 or 37° 41.93' N" },
  longitude: { limit: 180, positive: 'E', negative: 'W', example: "-123.0034 or 123° 0.2' W" },
};

export type Axis = keyof typeof AXES;
export type Position = Record<Axis, number>;

const HEMISPHERE = /(?<![a-z])(n(orth)?|s(outh)?|e(ast)?|w(est)?)(?![a-z])/i;
const SEPARATORS = /(?:[\s°º˚:'′’‘´"″”]|deg|(?<=\d)-(?=\d))+/i;

/**
 * Signed decimal degrees, from decimal degrees, degrees and minutes, or degrees, minutes and seconds.
 * `header` gives the hemisphere of values that state none, as in "Longitude (°W)".
 */
export function parseCoordinate(text: string, axis: Axis, header = ''): number {
  const { limit, positive, negative, example } = AXES[axis];
  const decimal = parseDecimal(text);
  // In 37d41m56s the s is seconds, not south.
  const spaced = text.replace(/(\d)d ?([\d.]+)m(?: ?([\d.]+)s)?/, '$1 $2 $3 ');
  const letter = decimal === null ? hemisphereIn(spaced) : undefined;
  const number = (letter ? spaced.replace(HEMISPHERE, ' ') : spaced).trim();
  const minus = /^[-−–]/.test(number);
  const size = decimal === null ? sexagesimal(number.replace(/^[-−–+]/, '')) : Math.abs(decimal);

  if (size === null) throw new FaultyValue(`is not a ${axis} such as ${example}`);
  if (size > limit) throw new FaultyValue(`is beyond ${limit}°, the limit of ${axis}`);
  if (letter && letter !== positive && letter !== negative) {
    throw new FaultyValue(`has ${letter} where a ${axis} has ${positive} or ${negative}`);
  }
  if (minus && letter === positive) throw new FaultyValue(`has both a minus sign and ${positive}`);
  return minus || (letter ?? hemisphereOfColumn(header)) === negative ? 0 - size : size;
}

/** Null where there is none: instruments without a fix leave it empty or write 0°, 0°. */
export function parsePosition(latitude: string, longitude: string, headers: string[] = []): Position | null {
  if (isPlaceholder(latitude) && isPlaceholder(longitude)) return null;
  const position = {
    latitude: parseCoordinate(latitude, 'latitude', headers[0]),
    longitude: parseCoordinate(longitude, 'longitude', headers[1]),
  };
  return position.latitude === 0 && position.longitude === 0 ? null : position;
}

/** "N/S" names both hemispheres, and so neither. */
function hemisphereIn(text: string): string | undefined {
  const named = text.match(new RegExp(HEMISPHERE, 'gi'));
  return named?.length === 1 ? named[0][0].toUpperCase() : undefined;
}

/** As in "Lat (- for S)": the values carry their own signs. */
const SIGN_RULE = /neg|minus|signed|(?<![a-z°] ?)[-−–]|[-−–] ?(ve|for|if|is|[=)\]])/i;

function hemisphereOfColumn(header: string): string | undefined {
  const words = header.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/['’]s\b|\bm(in\w*)?\W+s\b/gi, '');
  const letter = hemisphereIn(words);
  return letter && !SIGN_RULE.test(words) ? letter : undefined;
}

function sexagesimal(text: string): number | null {
  const parts = text.split(SEPARATORS).filter(Boolean);
  // A dash alone could be a range, as in 37-38.
  if (/^\d+-\d+$/.test(text)) return null;
  // Only the last part may have decimals.
  if (!/^(\d+ ){0,2}\d+([.,]\d+)?$/.test(parts.join(' '))) return null;
  const [degrees, minutes = 0, seconds = 0] = parts.map((part) => Number(part.replace(',', '.')));
  if (minutes >= 60 || seconds > 60) return null;
  return parts.length === 1 ? degrees : Number((degrees + minutes / 60 + seconds / 3600).toFixed(7));
}

/** The halves of "-34.5, 19.25" or "34°30'S 19°15'E". Whole numbers alone could be anything, such as 34,5. */
export function splitPosition(text: string): [latitude: string, longitude: string] | null {
  const decimal = /^\(?([-−+]?\d+\.\d+)°?[,;/ ]+([-−+]?\d+\.\d+)°?\)?$/;
  const lettered = /^([NS][^NSEW]+?|[^NSEW]+[NS])[,;/ ]*([EW][^NSEW]+|[^NSEW]+[EW])$/;
  const [, latitude, longitude] = decimal.exec(text) ?? lettered.exec(text) ?? [];
  return latitude ? [latitude, longitude] : null;
}
