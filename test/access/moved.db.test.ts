// What next.config.ts and public/ promise, asked of a running Finmark.
import { afterAll, beforeAll, expect, it } from 'vitest';
import config from '@/next.config';
import { serve } from '../command';
import { scratchFolder } from '../installation';
import { send } from './client';
import { admitted, PAGES } from './rules';

const inScratch = scratchFolder();
let server;
beforeAll(async () => void (server = await serve(inScratch('data'), '--no-jobs')));
afterAll(() => server.stop());

const filledIn = (pattern) => pattern.replace(/:(\w+)/g, 'some-$1');

it.each(await config.redirects())('leads from $source to a page, with the query', async (moved) => {
  const { status, headers } = await send(server.url, `${filledIn(moved.source)}?site=A%26B&site=C`);
  const [reached, wanted] = [headers.location, filledIn(moved.destination)].map(
    (address) => new URL(address, server.url),
  );
  expect([status, reached.origin, reached.pathname]).toEqual([307, server.url, wanted.pathname]);
  expect(reached.searchParams.getAll('site')).toEqual(['A&B', 'C']);
  for (const [name, value] of wanted.searchParams) expect(reached.searchParams.get(name)).toBe(value);
  expect([...admitted(PAGES).keys()]).toContain(wanted.pathname.replace(/some-(\w+)/g, '[$1]'));
});

it.each([
  ['/robots.txt', 'text/plain', 'User-agent: *\nDisallow: /\n'],
  ['/icon.svg', 'image/svg+xml', '<svg'],
])('gives %s to anyone', async (path, type, content) => {
  const { status, headers, body } = await send(server.url, path);
  expect(status).toBe(200);
  expect(headers['content-type']).toContain(type);
  expect(body).toContain(content);
});

it('starts with the settings of the build', async () => {
  expect((await send(server.url, '/welcome')).headers['x-powered-by']).toBeUndefined();
  expect((await send(server.url, '/_next/image?url=/icon.svg&w=64&q=75')).status).toBe(404);
});
