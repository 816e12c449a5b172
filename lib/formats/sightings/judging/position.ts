// Which columns say where. A latitude and a longitude are headed alike, and their values are degrees.
import { parseDecimal } from '../../cells/cell';
import { parseCoordinate, splitPosition, type Axis } from '../../cells/coordinate';
import { NOTHING_FITS, mostly, shareOf, unlessFaulty, type Column, type Judgement } from './sample';

const AXIS_WORDS: Record<Axis, RegExp> = {
  latitude: /latitud(?:ine|e)?|lat|breite/,
  longitude: /longitud(?:ine|e)?|long?|lng|lange/,
};
/** These tell a latitude's header from its longitude's. */
const OF_ONE_AXIS = /^([nsewxy]|north|south|east|west)$/;
const NOT_DEGREES = /(min(ute)?s?|sec(ond)?s?|hem(isphere)?|ref|dir|err(or)?|accuracy|sd|se)$/;
const OF_BOTH = /posi|gps|coord|lat.*l(on|ng)/i;
const AT_THE_ANIMAL = /^$|sight|animal|whale|dolphin|shark|enc|obs/;
const AT_THE_START = /start|beg|first|initial|inici/;
const AT_THE_END = /end|stop|last|final/;

interface Pair {
  latitude: Column;
  longitude: Column;
  /** The lowest is read. */
  rank: number;
}

/** What stands beside the axis in a header: "startdec" for "Start Dec Lat". Null if it names no such axis. */
function qualifierOf({ named, words }: Column, axis: Axis): string | null {
  const key = words.filter((word) => !OF_ONE_AXIS.test(word)).join('');
  if (named === axis) return '';
  // A group has fields of its own for this.
  if (named !== null || !AXIS_WORDS[axis].test(key) || key === `group${axis}`) return null;
  return key.replace(AXIS_WORDS[axis], '');
}

function rankOf(qualifier: string): number {
  if (AT_THE_END.test(qualifier)) return 4;
  return AT_THE_ANIMAL.test(qualifier) ? 1 : AT_THE_START.test(qualifier) ? 2 : 3;
}

function pairsIn(columns: Column[]): Pair[] {
  const [latitudes, longitudes] = (['latitude', 'longitude'] as const).map((axis) =>
    columns.flatMap((column) => {
      const qualifier = qualifierOf(column, axis);
      const isPart = qualifier !== null && NOT_DEGREES.test(qualifier) && !/deg/.test(qualifier);
      return qualifier === null || isPart ? [] : { column, qualifier };
    }),
  );
  const pairs = latitudes.flatMap((north) =>
    longitudes.flatMap((east) => {
      const pair = { latitude: north.column, longitude: east.column };
      if (north.column.named && east.column.named) return { ...pair, rank: 0 };
      if (north.qualifier === east.qualifier) return { ...pair, rank: rankOf(north.qualifier) };
      const areTheOnlyOnes = latitudes.length === 1 && longitudes.length === 1;
      return areTheOnlyOnes && (north.column.named || east.column.named) ? { ...pair, rank: 5 } : [];
    }),
  );
  return pairs.sort((a, b) => a.rank - b.rank);
}

const degrees = (axis: Axis) => (value: string) => unlessFaulty(() => parseCoordinate(value, axis)) !== null;
const holdsDegrees = (pair: Pair): boolean =>
  mostly(pair.latitude.values, degrees('latitude')) && mostly(pair.longitude.values, degrees('longitude'));

/** One row could be a slip, which is reported like any other. */
const isSwapped = ({ latitude, longitude }: Pair): boolean =>
  latitude.values.length > 1 &&
  shareOf(latitude.values, (value) => !degrees('latitude')(value) && degrees('longitude')(value)) >= 0.8 &&
  shareOf(longitude.values, degrees('latitude')) >= 0.8;

const holdsBoth = ({ values }: Column): boolean =>
  mostly(values, (value) => {
    const halves = splitPosition(value);
    return halves !== null && degrees('latitude')(halves[0]) && degrees('longitude')(halves[1]);
  });

const holdsMetres = ({ values }: Column): boolean =>
  mostly(values, (value) => Math.abs(parseDecimal(value) ?? 0) > 360);

/** A GIS heads degrees so, but X and Y may as well be pixels, fractions of a photo or kilometres. */
function pairOfXY(columns: Column[]): Pair | undefined {
  const [longitude, latitude] = ['x', 'y'].map((axis) =>
    columns.find(
      ({ key, values }) =>
        key.replace(/point|gps|coord(inate)?/, '') === axis && mostly(values, /^-?[1-9]\d*[.,]\d{4}/),
    ),
  );
  return latitude && longitude && [{ latitude, longitude, rank: 6 }].find(holdsDegrees);
}

function reading(latitude: Column, longitude: Column, reason?: string): Judgement {
  return {
    choice: [
      ['latitude', latitude.index],
      ['longitude', longitude.index],
    ],
    others: [],
    reasons: reason ? [[latitude.index, `The latitude: ${reason}.`]] : [],
    warning:
      reason &&
      `The latitude is read from "${latitude.header}" and the longitude from "${longitude.header}": ${reason}`,
  };
}

function reasonsAmong(pairs: Pair[], chosen: Pair): Judgement['reasons'] {
  const [north, east] = [chosen.latitude.header, chosen.longitude.header];
  const passedOver = pairs.filter(({ latitude }) => latitude !== chosen.latitude);
  const own: Judgement['reasons'] = [
    [chosen.latitude.index, `The latitude: it holds degrees, and pairs with "${east}".`],
  ];
  return [
    ...passedOver.map(({ latitude }): [number, string] => [
      latitude.index,
      `Not the latitude: "${north}" is read instead.`,
    ]),
    ...(chosen.rank > 0 ? own : []),
  ];
}

function unread(columns: Column[], reason: string): Judgement {
  if (columns.length === 0) return NOTHING_FITS;
  return {
    ...NOTHING_FITS,
    reasons: columns.map(({ index }) => [index, `No position: ${reason}.`]),
    warning: `No position is read from ${columns.map(({ header }) => `"${header}"`).join(' and ')}: ${reason}`,
  };
}

export function judgePosition(columns: Column[]): Judgement {
  const pairs = pairsIn(columns);
  const filled = pairs.filter(
    ({ latitude, longitude }) => latitude.values.length + longitude.values.length > 0,
  );
  const sound = filled.find((pair) => holdsDegrees(pair) || isSwapped(pair));
  if (sound && holdsDegrees(sound))
    return { ...reading(sound.latitude, sound.longitude), reasons: reasonsAmong(filled, sound) };
  if (sound) return reading(sound.longitude, sound.latitude, 'by their values, the two headers are swapped');
  const both = columns.find((column) => !column.named && OF_BOTH.test(column.header) && holdsBoth(column));
  if (both) return reading(both, both, 'each cell holds both, with the latitude taken to come first');
  const xy = pairOfXY(columns);
  if (xy) return reading(xy.latitude, xy.longitude, 'their values look like degrees');

  const paired = new Set(filled.flatMap(({ latitude, longitude }) => [latitude, longitude]));
  const projected = columns.filter(
    (column) => (paired.has(column) || /utm|easting|northing/.test(column.key)) && holdsMetres(column),
  );
  if (projected.length > 0)
    return unread(
      projected,
      'the values are not degrees. Convert UTM or another grid to latitude and longitude',
    );
  // Whatever is wrong with these is reported by row.
  const usual = [...filled, ...pairs].find(({ rank }) => rank === 0);
  if (usual) return reading(usual.latitude, usual.longitude);
  const lone = columns.filter(
    ({ named, values }) => (named === 'latitude' || named === 'longitude') && values[0],
  );
  return unread(lone, 'a position needs both a latitude and a longitude');
}

/** The column that goes with one that a person has chosen. */
export function partnerOf(chosen: Column, axis: Axis, columns: Column[]): Column | undefined {
  if (holdsBoth(chosen)) return chosen;
  const other = axis === 'latitude' ? 'longitude' : 'latitude';
  const qualifier = qualifierOf(chosen, other);
  const alike = columns.find((column) => qualifier !== null && qualifierOf(column, axis) === qualifier);
  return alike ?? columns.find(({ named }) => named === axis);
}
