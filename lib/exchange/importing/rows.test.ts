import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { eventIn, rowKeys } from './rows';

const hash = (json, bytes) =>
  createHash('sha256').update(json).digest().subarray(0, bytes).toString('base64url');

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
  const event = hash('["007","2020-09-01",null,"Bay",37.5,-122.25,["photos/fin 1.jpg"]]', 16);
  const key = `${event}.${hash('["F",3.5,null,null,null,null,null,"Calm"]', 6)}`;
  expect([row, row].map(rowKeys())).toEqual([key, `${key}.2`]);
  expect(eventIn(`${key}.2`)).toBe(event);
});

it('makes a key of the same details, whatever other fields a row has', () => {
  const event = { individual: 'A', date: '2020-09-01', files: [] };
  const details = {
    sex: 'M',
    lengthMetres: 4,
    grade: 'B1',
    seaState: 2,
    behaviour: 'Feeding',
    groupSize: 3,
    tags: 'T7',
    notes: 'Bold',
  };
  const others = { statedQuality: 7, features: ['gills-left@II'], addedLater: 14.5 };
  const key = rowKeys()({ ...event, ...details, ...others });
  expect(key).toBe(rowKeys()({ ...event, ...details }));
  expect(key.split('.')[1]).toBe(hash('["M",4,"B1",2,"Feeding",3,"T7","Bold"]', 6));
});
