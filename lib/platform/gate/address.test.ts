import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allRoutes } from '@/test/access/addresses';
import { API_METHODS, refuseAddress } from './address';
import { ownPath } from './own-path';

it('knows exactly the routes of the API', () => {
  const listed = Object.entries(API_METHODS).flatMap(([path, methods]) =>
    methods.map((method) => `${method} /api/v1${path}`),
  );
  expect(listed.toSorted()).toEqual(
    allRoutes()
      .filter((route) => route.includes('/v1/'))
      .sort(),
  );
});

it.each([
  ['GET', '/studies/a%00b', 400],
  ['GET', '/studies/a/search?q=%00', 400],
  ['GET', '/studies/%ED%A0%80', 400],
  ['GET', '/studies/100%', 400],
  ['GET', '/api/v1', 404],
  ['GET', '/api/v1/results/a/b', 404],
  ['DELETE', '/api/v1/surveys', 405],
  ['GET', '/api/v1/surveys/a/photos', 405],
  ['HEAD', '/api/v1/study/', undefined],
  ['POST', '/api/v1/surveys/a/photos?name=100%2500%E9.jpg', undefined],
])('answers %s %s with %s', (method, url, status) => {
  expect(refuseAddress(method, url)?.status).toBe(status);
});

it.each([
  ['/studies/a/histories?sites=Seal%20Island', '/studies/a/histories?sites=Seal%20Island'],
  ['/account?_rsc=1x', '/account'],
  ...['https://example.org', '//example.org', '/\\example.org', '/\t/example.org', '/.//example.org']
    .concat('/api/backup', '/sign-in', '')
    .map((address) => [address, '/']),
])('returns from sign-in to %j as %j', (address, path) => {
  expect(ownPath(address)).toBe(path);
});

it('never returns to another site', () => {
  const pieces = fc.constantFrom(
    '/',
    '\\',
    '.',
    '..',
    '%2f',
    '%2e',
    '\t',
    '\n',
    '@',
    ':',
    '?',
    '#',
    'example.org',
  );
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (address) => {
      expect(new URL(ownPath(`/${address}`), 'https://own.test/sign-in').origin).toBe('https://own.test');
    }),
    { seed: 1, numRuns: 2000 },
  );
});
