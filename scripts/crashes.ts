// `npm run crashes -- [SEED]`: all fifty kills, of which `npm run test:long` runs the first few.
import { spawnSync } from 'node:child_process';

const env = { ...process.env, FINMARK_CRASHES: '50', FINMARK_CRASH_SEED: process.argv[2] ?? '1' };
const STEPS = [
  ['scripts/build.js'],
  ['node_modules/vitest/vitest.mjs', 'run', '--reporter=verbose', '--bail=1', 'lib/cli/crashes'],
];

for (const args of STEPS)
  if (spawnSync(process.execPath, args, { env, stdio: 'inherit' }).status !== 0) process.exit(1);
