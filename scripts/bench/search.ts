// Times the search that the app uses against scoring every pair in full. Traces are imitated, not rendered.
import { describer } from '@/lib/platform/threads/networks';
import { rankGallery } from '@/lib/platform/threads/vision-tasks';
import { withNewNotch } from '@/lib/simulation/fins/identity';
import { imitateTrace } from '@/lib/simulation/fins/imitated-trace';
import { prepareQuery } from '@/lib/vision/matching/query';
import { scoreOf } from '@/lib/vision/matching/score';
import { signatureOf, unpack } from '@/lib/vision/matching/signature';
import type { Signature } from '@/lib/vision/types';
import { finOf, randomFor } from './population';
import { cpuSeconds, inTurn, quantile, table } from './report';

const FINS = 10_000;
const QUERIES = 200;
const TOP = 5;
const network = await describer();

function sighted(animal: number, sighting: number): Signature {
  const random = randomFor(animal, sighting);
  const fin = sighting > 0 && random.chance(0.3) ? withNewNotch(random, finOf(animal)) : finOf(animal);
  const drowned = random.chance(0.4) ? random.uniform(0, 1 / 3) : 0;
  return signatureOf(network, imitateTrace(random, fin, { obliqueness: 0.8, drowned }).trace);
}

const gallery = await inTurn(FINS, (animal) => [sighted(animal, 0)]);

function fullScorer(animal: number): (entry: Signature[]) => number {
  const query = prepareQuery(network, sighted(animal, 1));
  return ([fin]) => scoreOf(query, unpack(fin));
}

/** Stops as soon as enough others have scored higher. */
function isTopInFull(animal: number): boolean {
  const score = fullScorer(animal);
  const own = score(gallery[animal]);
  let better = 0;
  return !gallery.some((entry) => score(entry) > own && ++better === TOP);
}

async function searchSeconds(entries: Signature[][]): Promise<number> {
  const queries = [0, 1, 2].map((animal) => [sighted(animal, 1)]);
  const times = await inTurn(queries.length, (i) =>
    cpuSeconds(() => rankGallery({ query: queries[i], gallery: entries })),
  );
  return quantile(times, 0.5);
}

let [found, lost] = [0, 0];
for (let animal = 0; animal < QUERIES; animal++) {
  const ranking = await rankGallery({ query: [sighted(animal, 1)], gallery });
  if (ranking.slice(0, TOP).some(({ entry }) => entry === animal)) found++;
  else if (isTopInFull(animal)) lost++;
}
console.log(`Of ${QUERIES} resightings among ${FINS} fins, the search puts ${found} in the top ${TOP}.`);
console.log(
  `It loses ${lost} that full scoring puts there: ${((100 * found) / (found + lost)).toFixed(1)}% kept.`,
);

const [fast, full] = [await searchSeconds(gallery), await cpuSeconds(() => gallery.map(fullScorer(0)))];
console.log(
  `Search ${fast.toFixed(2)} s, full scoring ${full.toFixed(1)} s: ${(full / fast).toFixed(0)} times faster.\n`,
);

const rows = [['signatures', 'seconds', 'peak MB']];
for (const size of [1000, FINS, 100_000]) {
  // Copies cost the same time and memory as new fins would.
  while (gallery.length < size) gallery.push([gallery[gallery.length % FINS][0].slice()]);
  const seconds = await searchSeconds(gallery.slice(0, size));
  rows.push([`${size}`, seconds.toFixed(2), (process.resourceUsage().maxRSS / 1024).toFixed(0)]);
}
console.log(table(rows));
