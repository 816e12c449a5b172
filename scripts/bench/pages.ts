// Times the pages of a study of 10,000 photos and of one of 100,000: alone, with 20 people, and during an import.
// Usage: npm run build && npm run bench -- pages
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createAuthMiddleware } from 'better-auth/api';
import { addAccount, createFirstAccount } from '@/lib/catalogue/access/accounts';
import { changeStudy } from '@/lib/catalogue/change';
import { range } from '@/lib/numerics/sum';
import { databaseUrl, db } from '@/lib/platform/database/client';
import { openInstallation } from '@/lib/platform/installation';
import { createSignIn } from '@/lib/platform/sign-in';
import { COST_COLUMNS, measureCommand } from './command';
import { addLargeStudy } from './large-study';
import { wholeFrame } from './photos';
import { inTurn, quantile, table } from './report';

const SIZES = [10_000, 100_000];
const REQUESTS = 40;
const PEOPLE = 20;
const IMPORTED = Number(process.env.FINMARK_BENCH_IMPORTED ?? 2000);
const OWNER = { name: 'Owner', email: 'owner@example.org', password: 'a long enough password' };

const folder = await mkdtemp(path.join(tmpdir(), 'finmark-pages-'));
const data = path.join(folder, 'data');
const close = await openInstallation(data);
const server = spawn(process.execPath, ['bin/finmark.js', 'serve', '--data', data, '--port', '0'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
const url = /http\S+/.exec(String((await once(server.stdout, 'data'))[0]))?.[0];

async function signIn(): Promise<string> {
  let cookie = '';
  const handler = createAuthMiddleware(async ({ context }) => {
    cookie = context.responseHeaders?.get('set-cookie')?.split(';')[0] ?? cookie;
  });
  const keeper = { id: 'keep-cookie', hooks: { after: [{ matcher: () => true, handler }] } };
  await (await createSignIn(keeper)).signIn(OWNER, new Headers());
  return cookie;
}

async function milliseconds(address: string, cookie: string): Promise<number> {
  const started = performance.now();
  const response = await fetch(`${url}${address}`, { headers: { cookie }, redirect: 'manual' });
  const page = await response.text();
  // A page that fails after its first byte has been sent still answers 200.
  if (response.status !== 200 || !page.includes('</h1>'))
    throw new Error(`${address} failed with ${response.status}.`);
  return performance.now() - started;
}

/** Each gives another page of its list, or another individual, at every turn. */
async function pagesOf(studyId: string): Promise<Record<string, (turn: number) => string>> {
  const animals = await db().individual.findMany({ where: { studyId }, take: REQUESTS });
  const at = (rest: string): string => `/studies/${studyId}/${rest}`;
  return {
    catalogue: (turn) => at(`catalogue?page=${1 + (turn % 10)}`),
    'to match': () => at('encounters'),
    'to review': () => at('review'),
    identified: (turn) => at(`encounters?stage=identified&page=${1 + (turn % 10)}`),
    individual: (turn) => at(`catalogue/${animals[turn % REQUESTS].id}`),
    histories: (turn) => at(`histories?page=${1 + (turn % 4)}`),
  };
}

/** Measures `finmark import` on one frame, in files that differ by what follows the picture. */
async function importPhotos(count: number): Promise<string> {
  const photos = path.join(folder, `photos-${count}`);
  const { frame } = await wholeFrame(1);
  await mkdir(photos);
  await inTurn(count, (n) => writeFile(path.join(photos, `${n}.jpg`), [frame, `${n} of ${count}`]));
  const args = ['import', photos, '--study', `${SIZES[1]} photos`, '--data', data];
  const { cost } = await measureCommand(databaseUrl(), args);
  return `An import of ${count} photos: ${cost.map((figure, at) => `${figure} ${COST_COLUMNS[at]}`).join(', ')}.`;
}

const p95 = (times: number[]): string => quantile(times, 0.95).toFixed(0);

try {
  const owner = await createFirstAccount(OWNER);
  const proposer = await addAccount(db(), { ...OWNER, name: 'Proposer', email: 'proposer@example.org' });
  const cookie = await signIn();
  const rows = [['page', 'photos', 'median ms', '95% ms', 'first after a change']];
  let everyPage: ((turn: number) => string)[] = [];
  for (const size of SIZES) {
    const studyId = await addLargeStudy(owner.id, proposer.id, size);
    console.error(`Timing the study of ${size} photos…`);
    const pages = await pagesOf(studyId);
    everyPage = Object.values(pages);
    for (const [name, addressAt] of Object.entries(pages)) {
      await inTurn(5, (turn) => milliseconds(addressAt(turn), cookie));
      await changeStudy({ studyId, userId: owner.id }, async () => undefined);
      const times = await inTurn(REQUESTS, (turn) => milliseconds(addressAt(turn), cookie));
      rows.push([name, String(size), quantile(times, 0.5).toFixed(0), p95(times), times[0].toFixed(0)]);
    }
  }
  console.log(table(rows));

  const browse = (turn: number): Promise<number> =>
    milliseconds(everyPage[turn % everyPage.length](turn), cookie);
  const crowd = await Promise.all(
    range(1, PEOPLE).map((person) => inTurn(12, (turn) => browse(person + turn))),
  );
  console.log(
    `${PEOPLE} people without a pause: ${crowd.flat().length} pages, no error, 95% within ${p95(crowd.flat())} ms.`,
  );

  let isImporting = true;
  const during: number[] = [];
  async function keepBrowsing(): Promise<void> {
    while (isImporting) during.push(await browse(during.length));
  }
  const [cost] = await Promise.all([
    importPhotos(IMPORTED).finally(() => (isImporting = false)),
    keepBrowsing(),
  ]);
  console.log(`${cost} Meanwhile ${during.length} pages, 95% within ${p95(during)} ms.`);

  const waiting = (): Promise<number> => db().photo.count({ where: { tracing: 'waiting' } });
  const whileTraced = [];
  while (whileTraced.length < 6 * REQUESTS && (await waiting()) > 0)
    whileTraced.push(await browse(whileTraced.length));
  console.log(`While they are traced: ${whileTraced.length} pages, 95% within ${p95(whileTraced)} ms.`);
  console.log(await importPhotos(Math.ceil(IMPORTED / 10)));
} finally {
  server.kill('SIGINT');
  await once(server, 'exit');
  await close();
  await rm(folder, { recursive: true });
}
