// Renders samples and trains the networks that are named, or all of them, into models/.
//   npm run train -- [finder] [edge] [descriptor] [--continue] [--effort 0.1] [--out FOLDER]
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';

const PLANS: Record<string, { samples: number; steps: number }> = {
  finder: { samples: 100_000, steps: 35_000 },
  edge: { samples: 60_000, steps: 18_000 },
  descriptor: { samples: 40_000, steps: 12_000 },
};
// Debian's python3-torch is installed for this interpreter alone.
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

const { values: options, positionals: named } = parseArgs({
  allowPositionals: true,
  options: {
    continue: { type: 'boolean' },
    effort: { type: 'string', default: '1' },
    out: { type: 'string', default: 'models' },
  },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function run(program: string, ...args: string[]): void {
  execFileSync(program, args, { stdio: 'inherit' });
}

function train(network: string, folder: string): void {
  const scaled = (count: number): string => `${Math.ceil(count * Number(options.effort))}`;
  const [count, steps] = [scaled(PLANS[network].samples), scaled(PLANS[network].steps)];
  const [samples, weights] = [path.join(folder, network), `${network}.safetensors`];
  console.log(`Rendering ${count} samples for the ${network} network`);
  run(process.execPath, '--import', 'tsx', 'scripts/training/render.ts', network, count, samples);
  const start = options.continue ? ['--start', path.join('models', weights), '--rate', '0.005'] : [];
  const plan = ['--steps', steps, '--out', path.join(options.out, weights)];
  run(PYTHON, 'scripts/training/train.py', network, samples, ...plan, ...start);
  rmSync(samples);
}

const unknown = named.find((name) => !Object.hasOwn(PLANS, name));
if (unknown) refuse(`There is no network "${unknown}". Choose from: ${Object.keys(PLANS).join(', ')}.`);
if (!(Number(options.effort) > 0))
  refuse('--effort takes a positive number, such as 0.1 for a tenth of the work.');
try {
  execFileSync(PYTHON, ['-c', 'import numpy, torch'], { stdio: 'ignore' });
} catch {
  refuse(`${PYTHON} cannot import torch and numpy. Install python3-torch and python3-numpy, or set PYTHON.`);
}

mkdirSync(options.out, { recursive: true });
const folder = mkdtempSync(path.join(tmpdir(), 'finmark-training-'));
try {
  for (const network of named.length > 0 ? named : Object.keys(PLANS)) train(network, folder);
} finally {
  rmSync(folder, { recursive: true });
}
console.log(
  'Now run npm run bench. For a new descriptor network, raise the versions in lib/vision/signature-version.ts.',
);
