import sharp from 'sharp';
import { finishTracing } from '@/lib/catalogue/fins/tracing';
import { db } from '@/lib/platform/database/client';
import { runInThread } from '@/lib/platform/threads/pool';
import { photograph } from './photos';

const [WIDTH, HEIGHT] = [720, 540];

function shifted({ tip, leadingEdge, trailingEdge, ...trace }, by) {
  const move = ([x, y]) => [x + by, y];
  return {
    ...trace,
    tip: move(tip),
    leadingEdge: leadingEdge.map(move),
    trailingEdge: trailingEdge.map(move),
  };
}

/** One photo of rendered animals, from left to right, with their true fins. */
export async function frameOf(animals, seed = 1) {
  const shots = await Promise.all(animals.map((animal) => photograph(animal, { seed: 10 * seed + animal })));
  const jpeg = await sharp({
    create: { width: WIDTH * shots.length, height: HEIGHT, channels: 3, background: 'black' },
  })
    .composite(shots.map((shot, at) => ({ input: shot.jpeg, left: at * WIDTH, top: 0 })))
    .jpeg({ quality: 90 })
    .toBuffer();
  const fins = shots.map(async ({ image, trace }, at) => ({
    trace: shifted(trace, at * WIDTH),
    signature: await runInThread('describeTrace', { image, trace }),
  }));
  return { jpeg, fins: await Promise.all(fins) };
}

/** As Wildbook writes it, around the animal at this place. */
export const boxAt = (place) => `"[${place * WIDTH}, 0, ${WIDTH}, ${HEIGHT}]"`;

/** As if the tracer had found these, the main fin first. */
export async function traceAs(where, fins) {
  await finishTracing(await db().photo.findFirstOrThrow({ where }), fins);
}

/** The IDs that the photo's traced fins count for, from left to right. */
export async function ownersIn(where) {
  const fins = await db().fin.findMany({
    where: { photo: where },
    include: { encounter: { include: { individual: true } } },
  });
  return fins
    .filter(({ trace }) => trace)
    .sort((a, b) => a.trace.tip[0] - b.trace.tip[0])
    .map(({ encounter }) => encounter?.individual.code ?? null);
}
