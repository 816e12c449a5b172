import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { commandFor } from '@/lib/analysis/spatial/reproduce';
import { fitSpatial } from '@/lib/estimation/spatial/fit';
import { OPEN_SCR } from '@/lib/estimation/spatial/model';
import { simulateSpatial } from '@/lib/estimation/spatial/simulate';
import { coastDesign, coastPopulation } from '@/lib/estimation/validation/coast';
import { writeSpatialFolder } from '@/lib/formats/spatial/write';
import { Random } from '@/lib/numerics/random';
import { finmark } from '@/test/command';

const folder = mkdtempSync(join(tmpdir(), 'finmark-spatial-'));
const data = simulateSpatial(new Random(1), coastDesign(6), coastPopulation(6, { Nsuper: 200 }));
for (const { name, content } of writeSpatialFolder(data, ['a', 'b', 'c', 'd', 'e', 'f']))
  writeFileSync(join(folder, name), content);
afterAll(() => rmSync(folder, { recursive: true }));

const run = (line, env) => finmark(line.split(' ').with(1, folder), env);
const json = async (line, env) => JSON.parse((await run(`${line} --json`, env)).stdout);

it('gives, by the command that a page shows, the numbers of that page', async () => {
  const model = { ...OPEN_SCR, phi: 'year', centres: 'fixed', telemetry: false, effort: false };
  const printed = await json(commandFor(model).replace('finmark ', ''));
  const { fit, estimates } = fitSpatial(data, model);
  expect(printed).toMatchObject({ fit, estimates });
});

it('crosses alternatives, and ranks each likelihood apart', async () => {
  const { ranking } = await json('estimate FOLDER --model scr,open-scr --N .,t --centres moving,fixed');
  expect(ranking.map(({ basis }) => basis)).toEqual([
    ...Array(2).fill('joint, with telemetry'),
    'closed',
    'closed',
  ]);
  expect(ranking.map(({ delta }) => delta === 0)).toEqual([true, false, true, false]);
});

it('bootstraps alike on one thread and on three, and otherwise with another seed', async () => {
  const line = 'gof FOLDER --test bootstrap --model scr --replicates 6';
  const [one, three, other] = await Promise.all([
    json(line, { FINMARK_THREADS: '1' }),
    json(line, { FINMARK_THREADS: '3' }),
    json(`${line} --seed 2`, { FINMARK_THREADS: '1' }),
  ]);
  expect(one).toMatchObject({ replicates: 6, failed: 0 });
  expect(three).toEqual(one);
  expect(other.estimates).not.toEqual(one.estimates);
});

it.each([
  ['estimate FOLDER --model scr --phi t', '--phi has no effect with --model scr'],
  ['estimate FOLDER --model scr --no-telemetry', '--no-telemetry has no effect'],
  ['estimate FOLDER --model cjs --centres fixed', '--centres has no effect'],
  ['estimate FOLDER --model cjs,scr', 'separate commands'],
  ['gof FOLDER --test bootstrap --centres moving,fixed', 'checks one model'],
])('refuses %s', async (line, message) => {
  expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
