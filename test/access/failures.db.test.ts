// What a running Finmark answers, and logs, when it is sent bad text or something breaks under it.
import { readFile } from 'node:fs/promises';
import { request } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { failureText } from '@/lib/errors';
import { databaseUrl } from '@/lib/platform/database/client';
import { Cluster } from '@/lib/platform/database/cluster';
import { serve, start } from '../command';
import { eventually, sql, withOwnInstallation } from '../installation';
import { callAction, cookieOf, PASSWORD, send, serverActions, signIn } from './client';
import { guardedStudy, tokenOf } from './study';

const inScratch = withOwnInstallation();

let server, ids, email, headers, token;

beforeAll(async () => {
  const made = await guardedStudy();
  [ids, email, token] = [made.ids, made.people.owner.email, await tokenOf(made.members.owner)];
  server = await serve(inScratch('data'), '--no-jobs');
  headers = { cookie: cookieOf(await signIn(server.url, email)), authorization: `Bearer ${token}` };
});
afterAll(() => server.stop());

const ask = (path, options = {}) => send(server.url, path, { headers, ...options });
const logText = () => readFile(inScratch('data', 'logs', 'finmark.log'), 'utf8').catch(() => '');
const logged = async (wanted) =>
  (await logText())
    .split('\n')
    .flatMap((line) => (line ? JSON.parse(line) : []))
    .findLast(({ reference }) => reference === wanted);
const digestIn = ({ body }) => /digest\\?":\\?"(\d[^"\\]*)/.exec(body)?.[1];

async function withoutTable(name) {
  await sql(databaseUrl(), `ALTER TABLE "${name}" RENAME TO hidden`);
  onTestFinished(() => sql(databaseUrl(), `ALTER TABLE hidden RENAME TO "${name}"`));
}

it.each([
  ['GET', '/api/v1/results/a%00b', 400],
  ['GET', '/api/photos/%00/preview', 400],
  ['GET', '/api/v1/histories?sites=%00', 400],
  ['GET', '/api/v1/nothing', 404],
  ['PUT', '/api/v1/surveys', 405],
])('answers %s %s with JSON and %d', async (method, path, status) => {
  const answer = await ask(path, { method });
  expect([answer.status, JSON.parse(answer.body)]).toEqual([status, { error: expect.any(String) }]);
});

it('refuses half an emoji by its field', async () => {
  const body = JSON.stringify({ date: '2024-01-01', notes: 'calm \ud83e' });
  const answer = await ask('/api/v1/surveys', { method: 'POST', body });
  expect([answer.status, JSON.parse(answer.body).error]).toEqual([422, expect.stringContaining('"notes"')]);
});

it.each(['a\0b', 'a\ud83eb'])('refuses %j where an action hands it straight to the database', async (id) => {
  const action = serverActions().find(({ name }) => name === 'removeSurvey');
  const answer = await callAction(
    server.url,
    `/studies/${ids.study}/surveys`,
    action.id,
    [ids.study, id],
    headers,
  );
  expect(answer.body).toMatch(/"error":"(What was sent holds|This survey is not in the study)/);
  expect(await logText()).toBe('');
});

it('logs nothing of a sender who leaves halfway', async () => {
  const action = { 'next-action': serverActions().find(({ name }) => name === 'startSurvey').id };
  const page = `/studies/${ids.study}/surveys`;
  for (const path of [page, '/api/v1/surveys']) {
    const sending = request(server.url + path, { method: 'POST', headers: { ...headers, ...action } });
    sending.on('error', () => undefined).write('[');
    await pause(500);
    sending.destroy();
  }
  expect((await ask(page)).status).toBe(200);
  expect(await logText()).toBe('');
});

it('gives a route’s failure a reference, and the log its cause', async () => {
  await withoutTable('Photo');
  for (const path of ['/api/v1/surveys', `/api/photos/${ids.photo}/preview`]) {
    const { status, body } = await ask(path);
    const { reference, error } = JSON.parse(body);
    expect([status, error]).toEqual([500, failureText(reference)]);
    expect(await logged(reference)).toMatchObject({
      during: `GET ${path}`,
      error: expect.stringContaining('Photo'),
    });
  }
});

it('does the same for a page and an action, and logs no token or password', async () => {
  await withoutTable('User');
  const page = await ask(`/join/${ids.invitation}`);
  await eventually(() => logged(digestIn(page))).toMatchObject({
    during: expect.stringContaining('/join/[token]'),
  });
  const action = await signIn(server.url, email);
  await eventually(() => logged(digestIn(action))).toMatchObject({ during: expect.stringContaining('POST') });
  for (const secret of [ids.invitation, token, PASSWORD, new URL(databaseUrl()).password])
    expect(await logText()).not.toContain(secret);
});

it('answers 503 while PostgreSQL is down, and carries on when it is back', async () => {
  const cluster = new Cluster(inScratch('external'));
  const port = await cluster.start();
  const hosted = await start(['serve', '--data', inScratch('hosted'), '--port', '0'], {
    DATABASE_URL: await cluster.url(port),
  });
  onTestFinished(() => hosted.stop().then(() => cluster.stop()));
  const health = async () => (await send(hosted.url, '/api/health')).status;
  expect(await health()).toBe(200);

  await cluster.stop();
  const paths = ['/api/health', '/api/v1/study', '/api/studies/any/workload'];
  const answers = await Promise.all(paths.map((path) => send(hosted.url, path, { headers })));
  await cluster.start(port);
  const log = await readFile(inScratch('hosted', 'logs', 'finmark.log'), 'utf8');
  for (const { status, body } of answers)
    expect([status, log]).toEqual([503, expect.stringContaining(JSON.parse(body).reference)]);
  await eventually(health).toBe(200);
});
