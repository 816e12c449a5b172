// Writes rendered training samples to a file: render.ts finder|edge|descriptor COUNT FILE [FIRST_SEED]
import { open } from 'node:fs/promises';
import { Random } from '@/lib/numerics/random';
import { descriptorSample } from './descriptor-sample';
import { edgeSample } from './edge-sample';
import { finderSample } from './finder-sample';
import type { Sample } from './samples';

const RENDERERS: Record<string, (random: Random) => Sample | Promise<Sample>> = {
  finder: finderSample,
  edge: edgeSample,
  descriptor: descriptorSample,
};

const [network, count, path, firstSeed = '0'] = process.argv.slice(2);
const file = await open(path, 'w');
for (let i = 0; i < Number(count); i++) {
  await file.writev(await RENDERERS[network](new Random(Number(firstSeed) + i)));
}
await file.close();
