// Builds whatever is out of date: the database client, the command, the pages.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { run } from './install.js';

const STEPS = [
  {
    name: 'database client',
    sources: ['prisma/schema'],
    output: 'lib/platform/database/generated',
    command: ['node_modules/prisma/build/index.js', 'generate', '--schema=prisma/schema', '--no-hints'],
    // Generating needs no engine, but Prisma downloads one unless it is pointed at some file.
    env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  },
  {
    name: 'command',
    sources: ['lib', 'scripts/bundle.js'],
    output: 'dist',
    command: ['scripts/bundle.js'],
  },
  {
    name: 'pages',
    sources: ['app', 'components', 'lib', 'instrumentation.ts', 'next.config.ts', 'postcss.config.js'],
    output: '.next',
    // Turbopack's output does not survive `npm pack`.
    command: ['node_modules/next/dist/bin/next', 'build', '--webpack'],
    env: { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' },
  },
];

function filesUnder(source) {
  if (!statSync(source).isDirectory()) return [source];
  return readdirSync(source)
    .filter((name) => !name.endsWith('.test.ts'))
    .sort()
    .flatMap((name) => filesUnder(path.join(source, name)));
}

function fingerprint(sources) {
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', ...sources].flatMap(filesUnder)) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

for (const { name, sources, output, command, env } of STEPS) {
  const stamp = path.join(output, '.built-from');
  const current = fingerprint(sources);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) continue;
  console.error(`Building the ${name}…`);
  rmSync(stamp, { force: true });
  run(process.execPath, command, { env });
  writeFileSync(stamp, current);
}
