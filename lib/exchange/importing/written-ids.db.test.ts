// IDs with marks in them, and words that stand for no animal.
import { expect, it } from 'vitest';
import { encountersIn, importInto, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { NOTHING_OBSERVED } from '@/lib/formats/sightings/types';
import { db } from '@/lib/platform/database/client';
import { rowKeys } from './rows';

const inScratch = withOwnInstallation();

async function importRows(name, rows, options) {
  await writeFiles(inScratch(name), { 'log.csv': ['id,date', ...rows] });
  return importInto(name, inScratch(name, 'log.csv'), options);
}
const codesIn = async (name) => (await encountersIn(name)).map(({ code }) => code);

it('finds again the rows and animals that were stored with a mark or a placeholder for an ID', async () => {
  const stored = { A: 'WS-1\u200f', B: 'XXX' };
  await importRows('Marked', ['A,2019-01-01', 'B,2019-01-01']);
  for (const { id, code, individualId, date } of await encountersIn('Marked')) {
    const importKey = rowKeys()({ ...NOTHING_OBSERVED, row: 2, individual: stored[code], date });
    await db().encounter.update({ where: { id }, data: { importKey } });
    await db().individual.update({ where: { id: individualId }, data: { code: stored[code] } });
  }
  const rows = ['WS-1\u200f,2019-01-01', 'XXX,2019-01-01', '\u202aWS-1,2019-01-02', 'XXX,2019-01-02'];
  expect(await importRows('Marked', rows)).toMatchObject({ knownRows: 2, encounters: 2, individuals: 0 });
  expect(await codesIn('Marked')).toEqual([stored.A, 'XXX', stored.A, null]);
});

it('asks about an animal that has a fifth of the rows, and remembers that it is none', async () => {
  const rows = Array.from(
    { length: 60 },
    (_, row) => `${row % 4 ? `T${row % 23}` : 999},2019-01-${10 + (row % 17)}`,
  );
  await expect(importRows('Nines', rows)).rejects.toThrow(/--not-animal "999".*--column "individual=id"/);
  expect(await importRows('Nines', rows, { notAnimals: ['999'] })).toMatchObject({ unidentified: 15 });
  expect(await importRows('Nines', ['999,2020-01-01'])).toMatchObject({ unidentified: 1, individuals: 0 });
  expect((await encountersIn('Nines')).at(-1).notes).toBe('Written for the ID: 999');
});
