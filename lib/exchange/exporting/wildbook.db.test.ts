import { writeFile } from 'node:fs/promises';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { requireStudyNamed } from '@/lib/catalogue/study/studies';
import { db } from '@/lib/platform/database/client';
import { csv, photo, PLACE, sheet, unzipped } from '@/test/awkward-study';
import { importInto } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { exported, studyWith } from './testing';

const inScratch = withOwnInstallation();

const date = '2020-09-01';
const rowsOf = async (study, choices) => sheet((await exported(study, 'wildbook.xlsx', choices)).content);

it('always has a column for the location, and never fills it with a site', async () => {
  const study = await studyWith([{ date, ...PLACE }]);
  const { content, warnings } = await exported(study, 'wildbook.xlsx', { details: 'keep' });
  expect(await sheet(content)).toMatchObject([{ 'Encounter.locationID': null }]);
  expect(warnings.join()).toContain('No location ID');
  const located = await exported(study, 'wildbook.xlsx', { locationId: 'California' });
  expect(await sheet(located.content)).toMatchObject([{ 'Encounter.locationID': 'California' }]);
  expect(located.warnings).toEqual([]);
});

it('names encounters and sightings alike in every export, and unlike another study’s', async () => {
  const [ours, theirs] = [await studyWith([{ date }, { date }]), await studyWith([{ date }, { date }])];
  const idsIn = async (...order) =>
    (await rowsOf(...order)).flatMap((row) => [row['Encounter.catalogNumber'], row['Encounter.sightingID']]);
  const ids = await idsIn(ours);
  expect(ids[0]).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(await idsIn(ours, { positions: 'exact' })).toEqual(ids);
  expect(new Set([...ids, ...(await idsIn(theirs))]).size).toBe(8);
});

it('warns of a CSV, and names the IDs that would suffer', async () => {
  const study = await studyWith(['007', '7', 'Año', 'WS-1'].map((individual) => ({ date, individual })));
  const { content, warnings } = await exported(study, 'wildbook.csv');
  expect(csv(content)).toHaveLength(4);
  expect(warnings.join()).toMatch(/\.xlsx.*one animal of "\d+" and "\d+"\..*these IDs: "007", "Año"\./);
  expect((await exported(study, 'wildbook.xlsx')).warnings.join()).not.toContain('CSV');
});

it('cuts parts around a group, and they come back as the same encounters', async () => {
  const rows = ['10:00:00', '10:10:00', '10:20:00', '10:30:00'].map(async (time, seaState) => ({
    ...{ date, time, seaState, individual: 'ABCD'[seaState], ...PLACE },
    photo: await photo(),
  }));
  const study = await studyWith(await Promise.all(rows));
  const studyId = study.id;
  const { id: groupId } = await db().group.create({ data: { studyId, number: 1, date } });
  await db().encounter.updateMany({ where: { studyId, number: { in: [2, 4] } }, data: { groupId } });

  const { content } = await exported(study, 'wildbook', { photosPerPart: '2', locationId: 'California' });
  const files = unzipSync(content);
  const photos = Object.keys(files).filter((name) => name.endsWith('.jpg'));
  expect(photos).toEqual(['part-1/E1P1.jpg', 'part-2/E2P1.jpg', 'part-2/E4P1.jpg', 'part-3/E3P1.jpg']);
  expect((await sheet(files['part-2/encounters.xlsx']))[0]).not.toHaveProperty(['Sighting.seaState']);

  await writeFile(inScratch('parts.zip'), content);
  expect(await importInto('Copy', inScratch('parts.zip'))).toMatchObject({ encounters: 4, groups: 1 });
  const copies = await db().encounter.findMany({
    where: { studyId: (await requireStudyNamed('Copy')).id },
    include: { fins: true },
    orderBy: { time: 'asc' },
  });
  expect(copies.map((one) => [one.seaState, one.site, one.groupId !== null, one.fins.length])).toEqual([
    [0, 'California', false, 1],
    [1, 'California', true, 1],
    [2, 'California', false, 1],
    [3, 'California', true, 1],
  ]);
});

it('warns of an encounter with more photos than a part takes, and keeps it whole', async () => {
  const study = await studyWith([await photo(), await photo()].map((one) => ({ date, photo: one })));
  const [first, second] = await db().encounter.findMany({
    where: { studyId: study.id },
    orderBy: { number: 'asc' },
  });
  await db().fin.updateMany({ where: { encounterId: second.id }, data: { encounterId: first.id } });
  const choices = { photosPerPart: '1' };
  expect(Object.keys(await unzipped(study, 'wildbook', choices)).slice(0, 2)).toEqual([
    'part-1/E1P1.jpg',
    'part-1/E1P2.jpg',
  ]);
  expect((await exported(study, 'wildbook', choices)).warnings.join()).toContain(
    'too large for one import: 1 encounter',
  );
});

it('gives no hour to a date without a day', async () => {
  expect(await rowsOf(await studyWith([{ date: '2019-07', time: '10:05:00' }]))).toMatchObject([
    { 'Encounter.month': 7, 'Encounter.hour': null, 'Encounter.sightingRemarks': 'Finmark: time=10:05:00' },
  ]);
});
