import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, readFile, rename, utimes, writeFile } from 'node:fs/promises';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { finmark } from '@/test/command';
import { scratchFolder, sql } from '@/test/installation';
import { openEmbeddedPostgres } from './embedded';

const inScratch = scratchFolder();

it('lets three commands make and use one new folder at the same time', async () => {
  const names = ['A', 'B', 'C'];
  const results = names.map(async (name) => {
    await writeFile(inScratch(`${name}.csv`), `individual,date\n${name},2020-01-15\n`);
    return finmark(['import', inScratch(`${name}.csv`), '--study', name, '--data', inScratch('data')]);
  });
  expect(await Promise.all(results)).toMatchObject(names.map(() => ({ code: 0 })));
  const verdict = await finmark(['verify', '--data', inScratch('data'), '--json']);
  expect(JSON.parse(verdict.stdout)).toMatchObject({ individuals: 3, problems: [] });
});

it('starts after a power cut, when another program has its old process ID', async () => {
  const other = await openEmbeddedPostgres(inScratch('other'));
  try {
    const folder = inScratch('data', 'postgres');
    const first = await openEmbeddedPostgres(folder);
    const [, place, , ...rest] = (await readFile(`${folder}/cluster/postmaster.pid`, 'utf8')).split('\n');
    await first.release();
    const [otherId] = (await readFile(inScratch('other/cluster/postmaster.pid'), 'utf8')).split('\n');
    await writeFile(`${folder}/cluster/postmaster.pid`, [otherId, place, '1000000000', ...rest].join('\n'));

    const { url, release } = await openEmbeddedPostgres(folder);
    expect(await sql(url, 'SELECT FROM "Study"').finally(release)).toHaveLength(3);
  } finally {
    await other.release();
  }
});

describe('a folder with a lock file that is not its server’s', () => {
  const folder = (name) => inScratch(name, 'postgres');
  const pidFile = (name) => `${folder(name)}/cluster/postmaster.pid`;
  const studiesAt = async ({ url }) => (await sql(url, 'SELECT FROM "Study"')).length;
  async function open(name) {
    const postgres = await openEmbeddedPostgres(folder(name));
    onTestFinished(postgres.release);
    return postgres;
  }

  let leftover;
  beforeAll(async () => {
    const { release } = await openEmbeddedPostgres(folder('data'));
    leftover = await readFile(pidFile('data'), 'utf8');
    await release();
  });

  it.each([
    ['empty', ''],
    ['zeroed', '\0'.repeat(100)],
    ['cut short', '1\n/some'],
  ])('starts when it is %s', async (_, content) => {
    await writeFile(pidFile('data'), content);
    expect(await studiesAt(await open('data'))).toBe(3);
  });

  it('starts when a process of the same user has its number, and sends that no signal', async () => {
    const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
    const other = spawn('sleep', ['600'], user);
    const ended = once(other, 'exit');
    onTestFinished(() => void other.kill());
    await writeFile(pidFile('data'), leftover.replace(/^\d+/, String(other.pid)));
    const postgres = await openEmbeddedPostgres(folder('data'));
    expect(await studiesAt(postgres).finally(postgres.release)).toBe(3);
    other.kill('SIGKILL');
    expect(await ended).toEqual([null, 'SIGKILL']);
  });

  it('starts when its own lock is dated in the future', async () => {
    await mkdir(`${folder('data')}.lock`);
    await utimes(`${folder('data')}.lock`, new Date('2099-01-01'), new Date('2099-01-01'));
    expect(await studiesAt(await open('data'))).toBe(3);
  });

  it('starts a copy beside the running original, and keeps the two apart', async () => {
    await cp(folder('data'), folder('copy'), { recursive: true });
    const original = await open('data');
    const announced = await readFile(pidFile('data'), 'utf8');
    await writeFile(pidFile('copy'), announced);
    const copy = await openEmbeddedPostgres(folder('copy'));
    await sql(copy.url, 'TRUNCATE "Study" CASCADE');
    await copy.release();
    expect(await studiesAt(original)).toBe(3);
    expect(await readFile(pidFile('data'), 'utf8')).toBe(announced);
  });

  it('does not join a copy that now has its old port', async () => {
    const { port } = new URL((await open('copy')).url);
    await writeFile(pidFile('data'), leftover.split('\n').with(3, port).join('\n'));
    expect(await studiesAt(await open('data'))).toBe(3);
  });

  it('joins the server of a folder that was moved while it ran', async () => {
    const before = await openEmbeddedPostgres(folder('copy'));
    await rename(inScratch('copy'), inScratch('moved'));
    const after = await open('moved');
    expect(after.url).toBe(before.url);
    await expect(before.release()).rejects.toThrow('no such file or folder');
  });

  it('leaves the lock of its own server alone, even if that lets nobody in', async () => {
    await open('data');
    const [announced, password] = await Promise.all(
      [pidFile('data'), `${folder('data')}/password`].map((file) => readFile(file, 'utf8')),
    );
    await writeFile(`${folder('data')}/password`, 'wrong');
    await expect(openEmbeddedPostgres(folder('data'))).rejects.toThrow('is running, but lets nobody in');
    await writeFile(`${folder('data')}/password`, password);
    expect(await readFile(pidFile('data'), 'utf8')).toBe(announced);
  });
});
