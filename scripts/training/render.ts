// Writes rendered training samples to a file: render.ts finder|edge COUNT FILE [FIRST_SEED]
import { open } from 'node:fs/promises';
import { Random } from '@/lib/numerics/random';
import { edgeSample } from './edge-sample';
import { finderSample } from './finder-sample';

const [network, count, path, firstSeed = '0'] = process.argv.slice(2);
const render = network === 'finder' ? finderSample : edgeSample;
const file = await open(path, 'w');
for (let i = 0; i < Number(count); i++) await file.writev(await render(new Random(Number(firstSeed) + i)));
await file.close();
