// Every page, route and server action of a running Finmark, tried by every kind of person.
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { mapLimited } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import { serve } from '../command';
import { withOwnInstallation } from '../installation';
import { allPages, allRoutes, argumentsOf, fillAddress } from './addresses';
import { addressOf, callAction, cookieOf, send, serverActions, signIn } from './client';
import { ACTIONS, admitted, AUDIENCES, PAGES, ROUTES } from './rules';
import { guardedStudy, SECRET, SHARED, tokenOf } from './study';

const inScratch = withOwnInstallation();
const keyOf = ({ file, name }) => `${addressOf(file)} ${name}`;
const [pages, routes, actions] = [PAGES, ROUTES, ACTIONS].map(admitted);

let server, ids, otherId;
const [cookies, tokens] = [{ stranger: {} }, {}];

beforeAll(async () => {
  const made = await guardedStudy();
  ({ ids, otherId } = made);
  server = await serve(inScratch('data'), '--no-jobs');
  for (const [who, { email }] of Object.entries(made.people))
    cookies[who] = { cookie: cookieOf(await signIn(server.url, email)) };
  for (const [who, member] of Object.entries(made.members))
    tokens[who] = { authorization: `Bearer ${await tokenOf(member)}` };
});
afterAll(() => server.stop());

/** The study has no row of these kinds, so those who are let in find nothing. Others must still be told 403. */
const WITHOUT_ROW = /\/(matcher|trials)\/\[|sample-clip|histories\/cell/;

/** By status alone: an action's answer also holds its page, whose refusal must not pass for the action's. */
function verdictOf({ status, headers, body }) {
  const target = headers.location ?? headers['x-action-redirect'] ?? '';
  if (status === 401 || target.startsWith('/sign-in')) return 'signed out';
  if (status === 403) return 'forbidden';
  return status === 404 || (status === 422 && body.includes('is not in the study')) ? 'missing' : 'in';
}

function verdictFor(who, audience, address) {
  if (audience.includes(who)) return 'in';
  if (who === 'stranger' || (address.includes('/v1/') && !tokens[who])) return 'signed out';
  const isOfStudy = audience.every((one) => AUDIENCES.members.includes(one));
  return isOfStudy && !AUDIENCES.members.includes(who) ? 'missing' : 'forbidden';
}

function expectNoLeak(who, { headers, body }, label) {
  if (/html|svg/.test(headers['content-type']))
    expect.soft(body.match(/.{0,60}<x-bad/)?.[0], label).toBeUndefined();
  if (AUDIENCES.team.includes(who) || label.includes('/api/backup')) return;
  const around = ({ source }) => new RegExp(`(${source}).{0,40}`, 'i').exec(body)?.[0];
  expect.soft(around(SECRET), label).toBeUndefined();
  if (who !== 'viewer') expect.soft(around(SHARED), label).toBeUndefined();
}

function ask(who, key, values = ids) {
  const [method, address] = key.startsWith('/') ? ['GET', key] : key.split(' ');
  // A cookie goes to the API too, where it must count for nothing.
  const headers = { ...cookies[who], ...(address.includes('/v1/') && tokens[who]) };
  return send(server.url, fillAddress(address, values), { method, headers });
}

function call(who, action, values) {
  const page = action.file.includes('(entrance)')
    ? '/sign-in'
    : action.pages.toSorted((one, other) => one.length - other.length)[0];
  return callAction(
    server.url,
    fillAddress(page, { ...ids, ...values }),
    action.id,
    argumentsOf(action, values),
    cookies[who],
  );
}

const everyPair = (keys, work) =>
  mapLimited(
    keys.flatMap((key) => AUDIENCES.anyone.map((who) => [key, who])),
    4,
    ([key, who]) => work(key, who),
  );

/** Every row but those of the other study and those that signing in changes. */
async function guardedRows() {
  const tables = await db().$queryRaw`
    SELECT tablename::text FROM pg_tables WHERE schemaname = 'public' AND tablename NOT IN ('Session', 'ApiToken', 'SignInAttempt')`;
  const rows = await db().$queryRawUnsafe(
    tables.map(({ tablename }) => `SELECT t::text AS row FROM "${tablename}" t`).join(' UNION ALL '),
  );
  return rows
    .map(({ row }) => row)
    .filter((row) => !row.includes(otherId))
    .sort();
}

describe('the rules in test/access/rules.ts', () => {
  it('name every page', () => expect([...pages.keys()].sort()).toEqual(allPages().sort()));
  it('name every route', () => expect([...routes.keys()].sort()).toEqual(allRoutes().sort()));
  it('name every action', () =>
    expect([...actions.keys()].sort()).toEqual(serverActions().map(keyOf).sort()));
});

it('refuses each action to everyone else, and changes nothing', async () => {
  const before = await guardedRows();
  await everyPair(serverActions(), async (action, who) => {
    const [key, audience] = [keyOf(action), actions.get(keyOf(action)) ?? []];
    if (audience.includes(who)) return;
    const answer = await call(who, action, ids);
    expect.soft(verdictOf(answer), `${key} as ${who}`).toBe(verdictFor(who, audience, key));
    expectNoLeak(who, answer, `${key} as ${who}`);
  });
  expect(await guardedRows()).toEqual(before);
});

it('changes nothing for those whom a route refuses', async () => {
  const before = await guardedRows();
  const writing = [...routes.keys()].filter((key) => !key.startsWith('GET'));
  expect(writing).not.toEqual([]);
  await everyPair(writing, async (key, who) => routes.get(key).includes(who) || ask(who, key));
  expect(await guardedRows()).toEqual(before);
});

it('opens each page and route to its people only, and tells them no more than is theirs', async () => {
  const rules = new Map([...pages, ...routes]);
  await everyPair([...rules.keys()], async (key, who) => {
    const [answer, label] = [await ask(who, key), `${key} as ${who}`];
    // A token names its own study, so without an id the outsider is asking about that.
    const isAtHome = who === 'outsider' && key.includes('/v1/') && !key.includes('[id]');
    const expected = isAtHome ? 'in' : verdictFor(who, rules.get(key), key);
    const allowed = [expected];
    if (expected === 'in' && WITHOUT_ROW.test(key)) allowed.push('missing');
    if (key === '/welcome') allowed.push('signed out');
    expect.soft(allowed, label).toContain(verdictOf(answer));
    expect.soft(answer.status, label).toBeLessThan(500);
    expectNoLeak(who, answer, label);
  });
});

it('shows a viewer a spatial fit, and none of its places', async () => {
  for (const key of ['/studies/[study]/results/[id]', 'GET /api/v1/results/[id]']) {
    const answer = await ask('viewer', key, { ...ids, analysis: ids.spatial });
    expect(answer.body, key).toContain('activity centre lay in the state space');
    expectNoLeak('viewer', answer, key);
  }
});

it('would notice a leak: the team does get the secrets', async () => {
  for (const key of ['/studies/[study]/catalogue/[id]', 'GET /api/v1/sightings', 'GET /api/v1/results/[id]'])
    expect((await ask('researcher', key)).body, key).toMatch(SECRET);
  for (const key of ['/studies/[study]/animals/[id]', 'GET /api/v1/sightings']) {
    const { body } = await ask('viewer', key);
    expect(body, key).toMatch(SHARED);
    expect(body, key).toMatch(/37\.95.*-123\.05/);
  }
});

it('gives a viewer photos without metadata, and a contributor only their own', async () => {
  const get = (who, path) => send(server.url, path, { headers: cookies[who] });
  const statuses = (who, photo) =>
    Promise.all(
      ['thumbnail', 'preview', 'original'].map(
        async (name) => (await get(who, `/api/photos/${photo}/${name}`)).status,
      ),
    );
  expect(await statuses('owner', ids.photo)).toEqual([200, 200, 200]);
  expect(await statuses('outsider', ids.photo)).toEqual([404, 404, 404]);
  expect(await statuses('stranger', ids.photo)).toEqual([401, 401, 401]);
  expect(await statuses('viewer', ids.photo)).toEqual([200, 200, 403]);
  expect(await statuses('contributor', ids.photo)).toEqual([403, 403, 403]);
  expect(await statuses('contributor', ids.ownPhoto)).toEqual([200, 200, 403]);

  expect((await get('owner', `/api/photos/${ids.photo}/original`)).body).toMatch(/Exif.*hush/s);
  for (const path of [
    `photos/${ids.photo}/thumbnail`,
    `photos/${ids.photo}/preview`,
    `fins/${ids.fin}/close-up?frame=${ids.frame}&size=large`,
  ])
    expect((await get('viewer', `/api/${path}`)).body, path).not.toMatch(/Exif|hush|xmpmeta/);

  const { sha256 } = await db().photo.findUniqueOrThrow({ where: { id: ids.photo } });
  expect(
    (await get('contributor', `/api/studies/${ids.study}/surveys/${ids.trip}/photos?sha256=${sha256}`)).body,
  ).toBe('null');
  for (const key of [
    '/studies/[study]/uploads/[id]',
    'POST /api/studies/[study]/surveys/[id]/photos',
    'POST /api/v1/surveys/[id]/photos',
  ])
    expect((await ask('contributor', key, { ...ids, trip: ids.survey })).status, key).toBe(403);
});

it('gives the photos that wait to be sorted under their released name too', async () => {
  const { sort, group } = JSON.parse((await ask('owner', 'GET /api/studies/[study]/workload')).body);
  expect([sort, group]).toEqual([expect.any(Number), sort]);
});

it('answers the team’s requests for what their pages show', async () => {
  const inStudy = ['evidence', 'workload', 'exports/[format]'].map((path) => `studies/[study]/${path}`);
  for (const path of ['fins/[id]/close-up', 'fins/[id]/suggestion', ...inStudy])
    expect((await ask('owner', `GET /api/${path}`)).status, path).toBe(200);
});

it('refuses a member’s upload if another site’s page sends it', async () => {
  const path = `/api/studies/${ids.study}/surveys/${ids.survey}/photos`;
  const post = async (origin) =>
    (await send(server.url, path, { method: 'POST', headers: { ...cookies.owner, origin }, body: 'text' }))
      .status;
  expect([await post(server.url), await post('http://example.invalid')]).toEqual([422, 403]);
});

it('keeps markup as text in the field guide', async () => {
  const path = `/api/studies/${ids.study}/exports/guide?positions=exact`;
  const { body } = await send(server.url, path, { headers: cookies.owner });
  expect(body).toContain('x-bad');
  expect(body).not.toContain('<x-bad');
});

it('lets nobody reach into the study with its ids from their own', async () => {
  const before = await guardedRows();
  const smuggled = { ...ids, study: otherId };
  for (const key of [...pages.keys(), ...routes.keys()].filter((key) => /\[study].*\[id]/.test(key)))
    expectNoLeak('outsider', await ask('outsider', key, smuggled), key);
  for (const action of serverActions().filter(({ file }) => file.includes('[study]')))
    expectNoLeak('outsider', await call('outsider', action, smuggled), keyOf(action));
  expect(await guardedRows()).toEqual(before);
});

it('lets each action be called by its people', async () => {
  const staying = serverActions().filter(({ name }) => name !== 'signOut');
  await everyPair(staying, async (action, who) => {
    if (!actions.get(keyOf(action))?.includes(who)) return;
    // With ids that lead nowhere, so that one call does not take away what the next needs.
    const answer = await call(who, action, { study: ids.study });
    expect.soft(verdictOf(answer), `${keyOf(action)} as ${who}`).toBe('in');
    expectNoLeak(who, answer, `${keyOf(action)} as ${who}`);
  });
  const signOut = serverActions().find(({ name }) => name === 'signOut');
  for (const who of AUDIENCES.anyone) {
    await call(who, signOut, {});
    expect(verdictOf(await ask(who, '/account')), who).toBe('signed out');
  }
});
