import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { eventIn, rowKeys } from './rows';

it('keeps the recipe of the keys that studies have stored', () => {
  const row = {
    individual: '007',
    date: '2020-09-01',
    time: null,
    site: 'Bay',
    latitude: 37.5,
    longitude: -122.25,
    sex: 'F',
    lengthMetres: 3.5,
    notes: 'Calm',
    files: ['Photos\\Fin 1.JPG'],
  };
  const hash = (json, bytes) =>
    createHash('sha256').update(json).digest().subarray(0, bytes).toString('base64url');
  const event = hash('["007","2020-09-01",null,"Bay",37.5,-122.25,["photos/fin 1.jpg"]]', 16);
  const key = `${event}.${hash('["F",3.5,null,null,null,null,null,"Calm"]', 6)}`;
  expect([row, row].map(rowKeys())).toEqual([key, `${key}.2`]);
  expect(eventIn(`${key}.2`)).toBe(event);
});
