// A study's own export, edited in a spreadsheet and brought back.
import { randomUUID } from 'node:crypto';
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { auditLogOf } from '@/lib/catalogue/audit/audit-log';
import { recordObservations } from '@/lib/catalogue/encounters/encounters';
import { requireStudyNamed } from '@/lib/catalogue/study/studies';
import { db } from '@/lib/platform/database/client';
import { encountersIn, importInto, snapshot, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { exported } from '../exporting/testing';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

const LOG = [
  'id,date,time,site,lat,lon,sex,length_m,notes,file,group id,best,nickname,individual notes,traits',
  '007,2020-09-01,10:04:31,Año Nuevo,37.1234567891,-122.5,F,4.2,=bold,a.jpg,1,3,Bond,Shy,Born: 2004',
  'B,2020-09-01,10:05:00,Año Nuevo,37.1234567891,-122.5,,,,b.jpg,1,3,,,',
  ',2020-09-23,,Tomales,,,M,,,c.jpg,,,,,',
];

async function seeded() {
  const name = randomUUID();
  const photos = { 'a.jpg': await snapshot(), 'b.jpg': await snapshot(), 'c.jpg': await snapshot() };
  await importInto(name, await writeFiles(inScratch(name), { 'log.csv': LOG, ...photos }));
  return requireStudyNamed(name);
}

/** What Excel does to a CSV that is only opened and saved. */
function asExcelSaves(row) {
  const shorter = (cell) =>
    /^-?\d+(\.\d+)?$/.test(cell) ? String(Number(Number(cell).toPrecision(9))) : cell;
  const saved = (cell) =>
    shorter(cell)
      .replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3/$2/$1')
      .replace(/^(\d\d:\d\d):\d\d$/, '$1');
  return Object.fromEntries(Object.entries(row).map(([column, cell]) => [column, saved(cell)]));
}

/** Exports at once, and returns what imports that export after `edit` has been at its rows. */
async function takeOut(study, file, choices) {
  const { content } = await exported(study, file, choices);
  const files = file.endsWith('.zip') ? unzipSync(content) : { 'sightings.csv': content };
  const { data } = Papa.parse(Buffer.from(files['sightings.csv']).toString(), {
    header: true,
    skipEmptyLines: true,
  });
  return async (edit, { into = study.name, saved = asExcelSaves, ...options } = {}) => {
    const rows = structuredClone(data);
    edit(rows);
    const sheet = Papa.unparse(rows.map(saved));
    const folder = await writeFiles(inScratch(randomUUID()), { ...files, 'sightings.csv': sheet });
    return importInto(into, folder, { dateOrder: 'dmy', ...options });
  };
}

const undo = (study, { importId }) => undoImport({ studyId: study.id, userId: null }, importId);
const linesOf = ({ changes }) => changes.map((change) => Object.values(change).join('|'));
const stateOf = async ({ id: studyId, name }) => ({
  encounters: await encountersIn(name),
  individuals: await db().individual.findMany({ where: { studyId }, orderBy: { code: 'asc' } }),
  groups: await db().group.findMany({ where: { studyId } }),
  photos: await db().photo.count({ where: { studyId } }),
});

it.each([
  ['individuals.zip', {}],
  ['individuals.zip', { positions: 'exact' }],
  ['sightings.csv', {}],
])('%s with %o changes nothing when it has only been saved', async (file, choices) => {
  const study = await seeded();
  const before = await stateOf(study);
  const report = await (await takeOut(study, file, choices))(() => {});
  expect(report).toMatchObject({ importId: null, knownRows: 3, changes: [], problems: [] });
  expect(report.warnings.join()).not.toMatch(/not changed|cannot change/);
  expect(await stateOf(study)).toEqual(before);
});

it('makes and lists each edit, keeps what was withheld, and can be undone', async () => {
  const study = await seeded();
  const before = await stateOf(study);
  const bringBack = await takeOut(study, 'individuals.zip');
  const edit = ([first, second, third]) => {
    Object.assign(first, { length_m: '4.5', sex: '', nickname: 'James' });
    Object.assign(second, { individual: 'C', group_size_best: '4' });
    Object.assign(third, { individual: 'B', date: '2020-09-24' });
  };
  const made = await bringBack(edit);
  expect(made).toMatchObject({ encounters: 0, photos: 0, groups: 0, newIds: ['C'] });
  expect(linesOf(made)).toEqual([
    '2|Encounter 1|sex|female|',
    '2|Encounter 1|length|4.2 m|4.5 m',
    '2|007|nickname|Bond|James',
    '3|Encounter 2|ID|B|C',
    '3|Group 1|best estimate|3|4',
    '4|Encounter 3|ID||B',
    '4|Encounter 3|date|2020-09-23|2020-09-24',
  ]);
  const [first, second, third] = before.encounters;
  expect(await encountersIn(study.name)).toEqual([
    { ...first, sex: null, lengthMetres: 4.5 },
    { ...second, code: 'C', individualId: expect.any(String) },
    { ...third, code: 'B', individualId: second.individualId, identityImported: true, date: '2020-09-24' },
  ]);
  const [{ what }] = await auditLogOf({ studyId: study.id, userId: '' }, [second.id], 'unnamed');
  expect(what).toBe('changed its individual from B to C');

  expect(await bringBack(edit)).toMatchObject({ importId: null, changes: [] });
  await undo(study, made);
  expect(await stateOf(study)).toEqual(before);
});

it('leaves what has been changed in the study since, and says so where the sheet changed it too', async () => {
  const study = await seeded();
  const bringBack = await takeOut(study, 'sightings.csv');
  const [{ id }] = await encountersIn(study.name);
  await recordObservations({ studyId: study.id, userId: null }, id, { site: 'Farallones', sex: 'M' });
  const made = await bringBack(([first]) =>
    Object.assign(first, { site: 'Monterey', notes: 'Calm', boat: 'Skiff' }),
  );
  expect(linesOf(made)).toEqual(['2|Encounter 1|notes|=bold|Calm']);
  expect(made.warnings.join()).toMatch(/row 2: "site" is not changed.*row 2: an import cannot change "boat"/);
  expect((await encountersIn(study.name))[0]).toMatchObject({ site: 'Farallones', sex: 'M', notes: 'Calm' });
});

it('takes a second edit of a cell, and nothing back from a colleague’s copy of the export', async () => {
  const study = await seeded();
  const bringBack = await takeOut(study, 'sightings.csv');
  await bringBack(([first]) => Object.assign(first, { length_m: '4.5', individual: 'C', sex: 'M' }));
  const again = await bringBack(([first]) => Object.assign(first, { length_m: '4.6', individual: 'D' }));
  expect(linesOf(again)).toEqual(['2|Encounter 1|ID|C|D', '2|Encounter 1|length|4.5 m|4.6 m']);
});

it('takes an added row for another sighting, though its animal has one that day', async () => {
  const bringBack = await takeOut(await seeded(), 'sightings.csv');
  expect(await bringBack((rows) => rows.push({ individual: 'B', date: '2020-09-01' }))).toMatchObject({
    encounters: 1,
  });
});

it('takes a copied row for a new one, and neither a deleted row nor a deleted column for a change', async () => {
  const study = await seeded();
  const made = await (
    await takeOut(study, 'individuals.zip', { positions: 'exact' })
  )((rows) => {
    rows.splice(2, 1);
    rows.unshift({ ...rows[1], individual: 'D', file: '' });
    for (const row of rows) delete row.sex;
  });
  expect(made).toMatchObject({ encounters: 1, photos: 0, groups: 0, changes: [] });
  const encounters = await encountersIn(study.name);
  expect(encounters.map(({ code, sex }) => [code, sex].join())).toEqual(['007,F', 'B,', ',M', 'D,']);
  expect(encounters[3].groupId).toBe(encounters[0].groupId);
});

it('takes neither an impossible value, nor one that is not understood, nor an ID that became a date', async () => {
  const study = await seeded();
  const before = await stateOf(study);
  const { problems, changes } = await (
    await takeOut(study, 'sightings.csv')
  )(
    ([first, second, third]) => {
      Object.assign(first, { length_m: 'about 4' });
      Object.assign(second, { individual: '02-Jan', sex: 'F' });
      Object.assign(third, { date: '2090-01-01' });
    },
    { skipProblems: true },
  );
  expect([problems.map(({ row }) => row), changes]).toEqual([[3, 4], []]);
  expect(await stateOf(study)).toEqual(before);
});

it('leaves an identity that people have reviewed to the review', async () => {
  const { study, know } = await newStudy();
  await know(1);
  const bringBack = await takeOut(study, 'sightings.csv');
  await expect(bringBack(([row]) => (row.individual = 'Other'))).rejects.toThrow(
    'a sheet cannot change its ID',
  );
});

it('doubles nothing of an export that has no records, as version 0.1.0 wrote it', async () => {
  const study = await seeded();
  const before = await stateOf(study);
  const bringBack = await takeOut(study, 'individuals.zip');
  await bringBack((rows) => rows.forEach((row) => delete row.finmark_record), { saved: (row) => row });
  expect(await stateOf(study)).toEqual(before);
});

it('gives a new study the nicknames, notes and traits', async () => {
  const bringBack = await takeOut(await seeded(), 'individuals.zip', { details: 'keep' });
  await bringBack(() => {}, { into: 'Copy', saved: (row) => row });
  const { individuals, encounters } = await stateOf(await requireStudyNamed('Copy'));
  expect(individuals[0]).toMatchObject({
    code: '007',
    nickname: 'Bond',
    notes: 'Shy',
    traits: ['Born: 2004'],
  });
  expect(encounters[0].notes).toMatch(/^=bold\n/);
  expect(encounters[0].notes).not.toMatch(/Bond|Shy|finmark_record/);
});
