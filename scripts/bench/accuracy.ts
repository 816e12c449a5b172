// Traces and matches rendered photos of a seeded population: accuracy.ts [INDIVIDUALS]
import { rankGallery } from '@/lib/platform/threads/vision-tasks';
import { DEFAULT_THRESHOLDS } from '@/lib/vision/matching/thresholds';
import type { Signature } from '@/lib/vision/types';
import { conditionsOf, croppedPhoto, finlessPhoto, wholeFrame } from './photos';
import { KINDS, kindOf } from './population';
import { inTurn, percent, quantile, table } from './report';
import { mainFin } from './traced';

const INDIVIDUALS = Number(process.argv[2] ?? 1000);
const [RESIGHTED, TWICE_PHOTOGRAPHED, FRAMED, FINLESS] = [0.3, 0.06, 0.08, 0.025].map((share) =>
  Math.ceil(share * INDIVIDUALS),
);

interface Outcome {
  animal: number;
  /** Infinite when either fin was not found. */
  place: number;
  own: number;
  /** What would come first if the animal were left out of the catalogue. */
  rival: number;
}

const sighted = (animal: number, sighting: number): Promise<Signature | null> =>
  mainFin(`${animal}-${sighting}`, () => croppedPhoto(animal, sighting));

const catalogue = await inTurn(INDIVIDUALS, (animal) => sighted(animal, 0));
const gallery = catalogue.map((fin) => (fin ? [fin] : []));

async function identify(animal: number, fins: (Signature | null)[]): Promise<Outcome> {
  const ranking = await rankGallery({ query: fins.filter((fin) => fin !== null), gallery });
  const index = ranking.findIndex(({ entry }) => entry === animal);
  const [own, rival] = [index, index === 0 ? 1 : 0].map((at) => ranking[at]?.score ?? -Infinity);
  return { animal, place: index + 1 || Infinity, own, rival };
}

async function framed(animal: number): Promise<Record<'frame' | 'crop', Outcome>> {
  let photos: ReturnType<typeof wholeFrame> | undefined;
  const from = async (part: 'frame' | 'crop'): Promise<Outcome> =>
    identify(animal, [
      await mainFin(`${animal}-${part}`, async () => (await (photos ??= wholeFrame(animal)))[part]),
    ]);
  return { frame: await from('frame'), crop: await from('crop') };
}

function row(name: string, outcomes: Outcome[]): string[] {
  return [name, `${outcomes.length}`, ...[1, 5].map((k) => percent(outcomes, ({ place }) => place <= k))];
}

const single = await inTurn(RESIGHTED, async (animal) => identify(animal, [await sighted(animal, 1)]));
const double = await inTurn(TWICE_PHOTOGRAPHED, async (animal) =>
  identify(animal, [await sighted(animal, 1), await sighted(animal, 2)]),
);
const both = await inTurn(FRAMED, framed);
const [frames, crops] = [both.map(({ frame }) => frame), both.map(({ crop }) => crop)];

const where = (name: string, holds: (animal: number) => boolean): string[] =>
  row(
    name,
    single.filter(({ animal }) => holds(animal)),
  );
const otherSide = (animal: number): boolean =>
  conditionsOf(animal, 0).facing !== conditionsOf(animal, 1).facing;
console.log(`Resightings among ${INDIVIDUALS} rendered individuals, one photo of each`);
console.log(
  table([
    ['queries', 'number', 'top-1', 'top-5'],
    row('all', single),
    ...KINDS.map((kind) => where(kind, (animal) => kindOf(animal) === kind)),
    where('smooth, same side', (animal) => kindOf(animal) === 'smooth' && !otherSide(animal)),
    where('other side', otherSide),
    where('under water', (animal) => conditionsOf(animal, 1).underwater),
    where('a third hidden', (animal) => conditionsOf(animal, 1).thirdHidden),
    where('a new notch', (animal) => conditionsOf(animal, 1).newNotch),
    row('one photo of an encounter', single.slice(0, TWICE_PHOTOGRAPHED)),
    row('two photos of it', double),
    row('whole frames', frames),
    row('their crops', crops),
  ]),
);

const traced = single.filter(({ place }) => place < Infinity);
const [owns, rivals] = [traced.map(({ own }) => own), traced.map(({ rival }) => rival)];
const { likely, possible } = DEFAULT_THRESHOLDS;
console.log(`\nBoth fins found: ${percent(single, (outcome) => traced.includes(outcome))}`);
console.log(
  `New animals with a candidate above ${likely}: ${percent(rivals, (score) => score > likely)} (5% at ${quantile(rivals, 0.95).toFixed(1)})`,
);
console.log(
  `Known animals below ${possible}: ${percent(owns, (score) => score < possible)} (5% at ${quantile(owns, 0.05).toFixed(1)})`,
);

for (const [i, clutter] of ([[], ['boat'], ['bird', 'bird']] as const).entries()) {
  const fins = await inTurn(FINLESS, (n) =>
    mainFin(`finless-${i}-${n}`, () => finlessPhoto(i * FINLESS + n, [...clutter])),
  );
  console.log(
    `No fin found in ${FINLESS} photos of ${clutter[0] ?? 'water'}: ${percent(fins, (fin) => fin === null)}`,
  );
}
