import { expect, it } from 'vitest';
import { countedGroups } from '@/lib/catalogue/groups/views';
import { requireStudyNamed } from '@/lib/catalogue/study/studies';
import { encountersIn, importInto, snapshot, writeFiles, zipOf } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

const groupsIn = async (name) =>
  (await countedGroups((await requireStudyNamed(name)).id))
    .map(({ date, sizeBest, individuals }) => `${date} ${sizeBest} ${individuals.join('')}`.trim())
    .sort();

async function importSheet(name, lines) {
  await writeFiles(inScratch(name), { 'log.csv': lines });
  return importInto(name, inScratch(name, 'log.csv'));
}

const HEADER = 'Date,Time,Site,Group size,IDs';
const ROWS = ['2022-06-14,,Inlet,5,A; B', '2022-06-14,,Inlet,2,A; C', '2022-06-15,09:00,Shoal,7,'];
const GROUPS = ['2022-06-14 2 AC', '2022-06-14 5 AB', '2022-06-15 7'];

it('makes a group of each row, and knows them again in a longer sheet of another order', async () => {
  expect(await importSheet('Rows', [HEADER, ...ROWS])).toMatchObject({
    encounters: 4,
    groups: 3,
    unidentified: 0,
  });
  const { importId, ...second } = await importSheet('Rows', [
    HEADER,
    '2022-06-14,,Inlet,3,D',
    ...ROWS.toReversed(),
  ]);
  expect(second).toMatchObject({ encounters: 1, groups: 1 });
  expect(await groupsIn('Rows')).toEqual([...GROUPS, '2022-06-14 3 D'].sort());
  await undoImport({ studyId: (await requireStudyNamed('Rows')).id, userId: null }, importId);
  expect(await groupsIn('Rows')).toEqual(GROUPS);
});

it('adds the animals that were identified later to the groups that they were in', async () => {
  await importSheet('Later', [HEADER, ...ROWS]);
  const later = [HEADER, `${ROWS[0]}; D`, ROWS[1], `${ROWS[2]}B; E`];
  expect(await importSheet('Later', later)).toMatchObject({ encounters: 3, groups: 0 });
  expect(await groupsIn('Later')).toEqual(['2022-06-14 2 AC', '2022-06-14 5 ABD', '2022-06-15 7 BE']);
  expect(await importSheet('Later', later)).toMatchObject({ encounters: 0, groups: 0 });
});

const TABLES = {
  'trips.csv': ['Trip,Date,Boat', '1,13/06/2021,Tern', '2,02/07/2021,Gull'],
  'sightings.csv': [
    'Trip,Sighting,Time,Lat,Lon,Best',
    '1,1,10:00,50,-5,5',
    '1,2,12:00,50,-5,2',
    '2,1,09:00,50,-5,3',
  ],
  'animals.csv': ['Trip,Sighting,Dolphin ID,Photo', '1,1,A,a.jpg', '1,1,B,', '1,2,A,'],
};

it.each(['files', 'folder', 'zip'])('joins related tables that come as %s, and only once', async (way) => {
  const files = { ...TABLES, 'a.jpg': await snapshot() };
  await writeFiles(inScratch(way), way === 'zip' ? { 'db.zip': zipOf(files) } : files);
  const paths = way === 'files' ? Object.keys(TABLES).map((name) => inScratch(way, name)) : inScratch(way);
  const report = await importInto(way, paths);
  expect(report).toMatchObject({ encounters: 3, individuals: 2, groups: 3, photos: 1 });
  expect(report.files[0].shape.joins).toHaveLength(2);
  expect(await groupsIn(way)).toEqual(['2021-06-13 2 A', '2021-06-13 5 AB', '2021-07-02 3']);
  expect((await encountersIn(way))[0]).toMatchObject({
    code: 'A',
    time: '10:00:00',
    latitude: 50,
    photos: ['a.jpg'],
  });
  expect(await importInto(way, paths)).toMatchObject({ encounters: 0, groups: 0 });
});

it('names the file and row that has no partner, and joins no tables of different folders', async () => {
  const orphan = { ...TABLES, 'animals.csv': ['Trip,Sighting,Dolphin ID', '1,1,A', '1,2,B', '1,9,C'] };
  const earlier = { ...orphan, 'trips.csv': ['Trip,Date,Boat', '1,2020-05-01,Tern', '2,2020-05-02,Gull'] };
  await writeFiles(inScratch('Years', '2020'), earlier);
  await writeFiles(inScratch('Years', '2021'), orphan);
  let skipped = '';
  const options = { skipProblems: true, onSkipped: async (csv) => void (skipped = csv) };
  const { problems, dates } = await importInto('Years', inScratch('Years'), options);
  expect(problems).toMatchObject([2020, 2021].map((year) => ({ file: `Years/${year}/animals.csv`, row: 4 })));
  expect(dates).toEqual(['2020-05-01', '2021-06-13']);
  expect(skipped).toContain('1,9,C');
});
