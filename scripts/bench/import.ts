// Times what import does with a 24-megapixel photo against bare sharp making the same preview and thumbnail.
import { createHash } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import sharp from 'sharp';
import { preparePhoto } from '@/lib/formats/photo/prepare';
import { traceFile } from '@/lib/platform/threads/vision-tasks';
import { wholeFrame } from './photos';
import { cpuSeconds, inTurn, table } from './report';

const PHOTOS = 6;
const SIZE = { width: 6000, height: 4000 };
const folder = await mkdtemp(path.join(tmpdir(), 'finmark-import-'));

// Grain gives the file the size, and so the decoding time, of one from a camera.
const grain = await sharp({
  create: { ...SIZE, channels: 3, background: 'grey', noise: { type: 'gaussian', mean: 128, sigma: 6 } },
})
  .raw()
  .toBuffer();

const photos = await inTurn(PHOTOS, async (animal) => {
  const bytes = await sharp((await wholeFrame(animal)).frame)
    .resize({ ...SIZE, fit: 'fill' })
    .composite([{ input: grain, raw: { ...SIZE, channels: 3 }, blend: 'overlay' }])
    .jpeg({ quality: 95 })
    .toBuffer();
  const file = { path: path.join(folder, `${animal}.jpg`), name: `${animal}.jpg` };
  await writeFile(file.path, bytes);
  return { ...file, bytes };
});

async function secondsEach(work: (photo: (typeof photos)[number]) => Promise<unknown>): Promise<number> {
  await work(photos[0]);
  return (await cpuSeconds(() => inTurn(PHOTOS, (i) => work(photos[i])))) / PHOTOS;
}

sharp.cache(false);
const bare = await secondsEach(async ({ bytes }) => {
  await sharp(bytes).autoOrient().resize(2400, 2400, { fit: 'inside' }).jpeg({ quality: 90 }).toBuffer();
  await sharp(bytes).autoOrient().resize(480, 480, { fit: 'inside' }).jpeg({ quality: 80 }).toBuffer();
});
const thumbnails = await secondsEach(async ({ bytes, name }) => {
  createHash('sha256').update(bytes).digest();
  await preparePhoto(bytes, name);
});
const tracing = await secondsEach(traceFile);
await rm(folder, { recursive: true });

const row = (name: string, seconds: number): string[] => [
  name,
  seconds.toFixed(2),
  (seconds / bare).toFixed(2),
];
console.log(
  table([
    ['a 24-megapixel photo', 'CPU seconds', 'ratio'],
    row('bare sharp', bare),
    row('up to thumbnails', thumbnails),
    row('with tracing', thumbnails + tracing),
  ]),
);
