// Installs Finmark as a user would, in an empty folder elsewhere, and works with that copy.
// Usage: npm run check-package, for the tarball of the built checkout; add `-- git` for its last commit.
// With `-- --into FOLDER` the copy stays there, and the browser tests are left to the caller.
import { deepEqual, equal, match } from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { Random } from '@/lib/numerics/random';
import { takePhoto } from '@/lib/simulation/camera';
import { randomFin } from '@/lib/simulation/fins/identity';

const {
  values: { into },
  positionals: [origin],
} = parseArgs({ options: { into: { type: 'string' } }, allowPositionals: true });
const folder = into ?? (await mkdtemp(path.join(tmpdir(), 'finmark-package-')));
const [installed, elsewhere] = ['installed', 'elsewhere'].map((name) => path.join(folder, name));
const program = path.join(installed, 'node_modules', 'finmark', 'bin', 'finmark.js');
const env = { ...process.env, DATABASE_URL: undefined, FINMARK_DATA: undefined };

function node(args: string[], cwd: string): string {
  return execFileSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

function npm(args: string[], cwd: string): string {
  if (!process.env.npm_execpath) throw new Error('Run this with "npm run check-package".');
  return node([process.env.npm_execpath, ...args], cwd);
}

function source(): string {
  if (origin === 'git') return `git+${pathToFileURL(process.cwd())}`;
  const name = npm(['pack', '--silent', '--pack-destination', folder], process.cwd());
  return path.join(folder, name.trim().split('\n').at(-1) ?? '');
}

const finmark = (line: string) => JSON.parse(node([program, ...line.split(' '), '--json'], elsewhere));

async function writeFieldwork(): Promise<void> {
  const photos = { 'a.jpg': 1, 'b.jpg': 2, 'query.jpg': 2 };
  for (const [seed, [name, animal]] of Object.entries(photos).entries()) {
    const fin = randomFin(new Random(animal), { notches: 16, falcate: false });
    const { jpeg } = await takePhoto({ fin, seed, conditions: 'good', takenAt: '2024-09-14T10:00:00' });
    await writeFile(path.join(elsewhere, name), jpeg);
  }
  const tables = {
    'sightings.csv': 'file,individual,date\na.jpg,A,2024-09-14\nb.jpg,B,2024-09-14\n',
    'queries.csv': 'file\nquery.jpg\n',
    'counts.csv': 'caught,recaptured\n49,0\n39,9\n',
  };
  for (const [name, text] of Object.entries(tables)) await writeFile(path.join(elsewhere, name), text);
}

/** The copy has no next.config.ts, so this shows that the build has left it all that the server needs. */
async function checkServer(): Promise<void> {
  const server = spawn(process.execPath, [program, 'serve', '--port', '0', '--no-jobs'], {
    cwd: elsewhere,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'close');
  try {
    const [greeting] = await Promise.race([once(createInterface(server.stdout), 'line'), exited]);
    match(String(greeting), /^Finmark is ready at /);
    const url = greeting.split(' ').at(-1);
    const moved = await fetch(`${url}/studies/reef/group?gap=5`, { redirect: 'manual' });
    equal(moved.headers.get('location'), '/studies/reef/sort?gap=5');
    const robots = await fetch(`${url}/robots.txt`);
    match(await robots.text(), /^Disallow: \/$/m);
  } finally {
    server.kill('SIGINT');
    await exited;
  }
}

try {
  await Promise.all([mkdir(installed), mkdir(elsewhere)]);
  await writeFile(path.join(installed, 'package.json'), '{ "private": true }');
  npm(['install', '--no-audit', '--no-fund', '--prefer-offline', source()], installed);
  await writeFieldwork();

  finmark('import sightings.csv --study Reef');
  const { photos, individuals, problems } = finmark('verify');
  deepEqual([photos, individuals, problems], [2, 2, []]);
  equal(
    finmark('rank --catalogue sightings.csv --queries queries.csv').queries[0].candidates[0].individual,
    'B',
  );
  // Chapman's estimate is 50 × 40 / 10 − 1.
  equal(finmark('estimate counts.csv --model chapman').estimates[0].estimate, 199);
  await checkServer();
  console.log('The installed copy imports, ranks, estimates and serves.');
  if (!into) {
    execFileSync(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', 'e2e/demo.spec'], {
      env: { ...env, FINMARK_PROGRAM: program },
      stdio: 'inherit',
    });
  }
} finally {
  if (!into) await rm(folder, { recursive: true, force: true });
}
