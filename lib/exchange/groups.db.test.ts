import { writeFile } from 'node:fs/promises';
import readExcelFile from 'read-excel-file/node';
import { beforeAll, describe, expect, it } from 'vitest';
import { historiesOf } from '@/lib/analysis/histories';
import { groupsSection } from '@/lib/analysis/sections/groups';
import { rulesFor } from '@/lib/analysis/selection';
import { groupsUnder } from '@/lib/analysis/summary';
import { recordObservations } from '@/lib/catalogue/encounters/encounters';
import { createGroup, updateGroup } from '@/lib/catalogue/groups/groups';
import { countedGroups } from '@/lib/catalogue/groups/views';
import { requireStudyNamed } from '@/lib/catalogue/study/studies';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { valuesIn } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { db } from '@/lib/platform/database/client';
import { csv, sheet, unzipped } from '@/test/awkward-study';
import { newDay } from '@/test/groups';
import { encountersIn, importInto, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { exported } from './exporting/testing';
import { undoImport } from './importing/undo';

const inScratch = withOwnInstallation();

const TOLD = {
  ...{
    sizeLow: 4,
    sizeBest: 5,
    sizeHigh: 7,
    calves: 0,
    behaviour: '=feeding',
    latitude: 50.123,
    longitude: -5.123,
  },
  ...{ photographer: 'Hush person', label: 'Hush 1', notes: 'Hush, by the rock' },
};
const groupsIn = async (name) => countedGroups((await requireStudyNamed(name)).id);

describe('a study with a group of A and B, a bare group of A, C alone, and a day with only a group', () => {
  let study;
  beforeAll(async () => {
    const day = await newDay();
    ({ study } = day);
    const { proposer, take, sort, key } = day;
    await take('10:00 10:01 11:00 14:00', { uploadedById: null });
    const made = {};
    for (const [time, code] of Object.entries({ '10:00': 'A', '10:01': 'B', '11:00': 'A', '14:00': 'C' })) {
      const where = { studyId_code: { studyId: study.id, code } };
      const { id: individualId } = await db().individual.upsert({
        where,
        create: where.studyId_code,
        update: {},
      });
      made[time] = await db().encounter.update({
        where: { id: (await sort(time)).id },
        data: { individualId, identityImported: true },
      });
    }
    await updateGroup(proposer, key('10:00'), TOLD);
    await updateGroup(proposer, key('11:00'), { calves: 1 });
    await recordObservations(proposer, made['11:00'].id, { groupSize: 2, latitude: 50.5, longitude: -5.5 });
    await createGroup(proposer, (await createSurvey(proposer, { date: '2024-09-20' })).id, {
      ...TOLD,
      sizeBest: 6,
      start: '09:30',
    });
  });

  it.each(['sightings.csv', 'sightings.xlsx'])(
    'comes back whole from %s, once however often it is imported',
    async (file) => {
      const { content, warnings } = await exported(study, file, { occasion: 'day' });
      expect(warnings).toEqual([]);
      await writeFile(inScratch(file), content);
      const again = () => importInto(file, inScratch(file), { preset: 'white-shark' });
      expect(await again()).toMatchObject({ encounters: 4, groups: 3 });
      expect(await again()).toMatchObject({ encounters: 0, groups: 0 });
      const copy = await requireStudyNamed(file);
      const facts = async (one) => ({
        groups: (await countedGroups(one.id)).map((group) => [
          valuesIn(GROUP_FIELDS, group),
          group.individuals,
        ]),
        occasions: (await historiesOf(one.id, rulesFor(one, { occasion: 'day' }))).occasions,
      });
      expect(await facts(copy)).toEqual(await facts(study));
      expect((await facts(copy)).occasions).toHaveLength(2);
    },
  );

  it('gives Wildbook its sightings, and reads them back', async () => {
    const { content, warnings } = await exported(study, 'wildbook.csv', { positions: 'exact' });
    const ids = csv(content).map((row) => row['Encounter.sightingID']);
    expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3]);
    expect(ids[0]).toMatch(/^[\w-]+$/);
    expect(warnings.join()).toContain('1 group without one');
    await writeFile(inScratch('wildbook.csv'), content);
    await importInto('Wildbook', inScratch('wildbook.csv'));
    const carried = { ...TOLD, label: ids[0], notes: null };
    expect(await groupsIn('Wildbook')).toMatchObject([
      { ...carried, individuals: ['A', 'B'] },
      { calves: 1, individuals: ['A'] },
    ]);
  });

  it('gives SOCPROG a row for each group, with an animal in both of the groups that it was in', async () => {
    const { content } = await exported(study, 'socprog');
    expect((await readExcelFile(content)).map((one) => one.sheet)).toEqual([
      'Sightings',
      'Individuals',
      'About',
      'Groups',
      'Groups without IDs',
    ]);
    expect(await sheet(content, 3)).toMatchObject([
      { Group: 1, SizeBest: 5, Calves: 0, IDs: 'A B' },
      { Group: 2, SizeBest: 'NaN', IDs: 'A' },
      { Group: 'NaN', IDs: 'C' },
    ]);
    expect(await sheet(content, 4)).toMatchObject([{ Group: 3, SizeBest: 6 }]);
  });

  it('gives Darwin Core an event for each group, and an occurrence for the one without an encounter', async () => {
    const files = await unzipped(study, 'dwc', { details: 'keep' });
    const rows = csv(files['occurrence.csv']);
    expect(rows.map(({ fieldNumber, individualCount }) => `${fieldNumber}: ${individualCount}`)).toEqual([
      'Group 1: 1',
      'Group 1: 1',
      'Group 2: 1',
      ': 1',
      'Group 3: 6',
    ]);
    expect(rows[0]).toMatchObject({ eventID: rows[1].eventID, recordedBy: 'Hush person' });
    expect(rows[4]).toMatchObject({ eventDate: '2024-09-20T09:30:00', organismID: '' });
    const measured = csv(files['measurement.csv']).filter(
      ({ occurrenceID }) => occurrenceID === rows[4].occurrenceID,
    );
    expect(measured.map(({ measurementValue }) => measurementValue)).toEqual(['4', '6', '7', '0']);
    const best = csv(files['measurement.csv']).filter(({ measurementType }) => /best/.test(measurementType));
    expect(best.map(({ occurrenceID }) => occurrenceID)).toEqual([
      rows[0].occurrenceID,
      rows[4].occurrenceID,
    ]);
  });

  it.each(['sightings.csv', 'wildbook.csv', 'socprog', 'dwc'])(
    'gives no place or name away in a coarsened %s',
    async (format) => {
      async function textOf(positions) {
        if (format.endsWith('.csv')) return (await exported(study, format, { positions })).content.toString();
        return Buffer.concat(Object.values(await unzipped(study, format, { positions }))).toString();
      }
      expect(await textOf('exact')).toContain('50.123');
      const coarse = await textOf('0.1');
      // The only sea in that cell of Cornwall is in a corner.
      expect(coarse).toContain('50.101');
      expect(coarse).not.toMatch(/hush|50\.123|5\.123/i);
    },
  );

  it('sums its groups up, within the rules’ period', async () => {
    const rowsUnder = async (choices) => {
      const rules = rulesFor(study, choices);
      return groupsSection(await groupsUnder(study.id, rules), rules).blocks[0].table.rows.map((row) =>
        row.map((cell) => cell?.value ?? cell).slice(1),
      );
    };
    expect(await rowsUnder({})).toEqual([[3, 1, 1, 2, 5.5, 5, 6]]);
    expect(await rowsUnder({ from: '2024-09-15' })).toEqual([[1, 1, 0, 1, 6, 6, 6]]);
  });
});

describe('a team’s own sheet', () => {
  const LOG = [
    'Date,Time,Sighting No,Dolphin ID,Min,Best,Max,No. calves,Behaviour,Photographer',
    '2021-06-01,10:00,1,A,4,5,6,1,travelling,Crew',
    '2021-06-01,10:12,1,B,,,,,,',
    '2021-06-01,12:00,2,A,,2,,,,',
    '2021-06-02,09:00,1,C,9,3,,,,',
    '2021-06-02,15:00,,C,,,,2,,',
  ];
  async function importLog(name, lines, options) {
    await writeFiles(inScratch(name), { 'log.csv': lines });
    return importInto(name, inScratch(name, 'log.csv'), options);
  }

  it('makes a group of each day’s number, whose first row speaks for the others', async () => {
    const { groups, warnings } = await importLog('Log', LOG);
    expect(groups).toBe(3);
    expect(await groupsIn('Log')).toMatchObject([
      {
        label: '1',
        start: '10:00:00',
        end: '10:12:00',
        sizeLow: 4,
        sizeHigh: 6,
        calves: 1,
        photographer: 'Crew',
        individuals: ['A', 'B'],
      },
      { label: '2', sizeBest: 2, end: null, individuals: ['A'] },
      { label: '1', sizeLow: null, notes: 'At import: low estimate 9, best estimate 3', individuals: ['C'] },
    ]);
    expect(warnings.join()).toContain('row 5: The low estimate of 9 is above the best estimate of 3.');
    const encounters = await encountersIn('Log');
    expect(encounters[1]).toMatchObject({ code: 'B', groupSize: 5, behaviour: 'travelling', notes: null });
    expect(encounters[4]).toMatchObject({ groupId: null, notes: 'No. calves: 2' });
  });

  it('tells the lowest size from minutes of arc', async () => {
    await importLog('Sizes', ['Date,Animal ID,Group,Lat,Long,Min,Max', '2021-06-01,A,1,50.5,-5.5,4,6']);
    expect(await groupsIn('Sizes')).toMatchObject([{ longitude: -5.5, sizeLow: 4 }]);
    await importLog('Arc', ['Date,Animal ID,Group,Lat,Min,Long,Min,Calves', '2021-06-01,A,1,50,30,5,15,0']);
    expect(await groupsIn('Arc')).toMatchObject([{ latitude: 50.5, sizeLow: null }]);
  });

  it('gives groups to rows that were imported without, and undoing that leaves the rows', async () => {
    expect(await importLog('Later', LOG, { columns: { group: '' } })).toMatchObject({
      encounters: 5,
      groups: 0,
    });
    const before = await encountersIn('Later');
    const { importId, ...second } = await importLog('Later', LOG);
    expect(second).toMatchObject({ encounters: 0, knownRows: 5, groups: 3 });
    expect((await groupsIn('Later')).map(({ encounters }) => encounters)).toEqual([2, 1, 1]);
    await undoImport({ studyId: before[0].studyId, userId: null }, importId);
    expect(await groupsIn('Later')).toEqual([]);
    expect(await encountersIn('Later')).toEqual(before);
  });

  it('keeps, when it is undone, only the groups that someone has worked on', async () => {
    const { importId } = await importLog('Undone', LOG);
    const [, { id, studyId }] = await groupsIn('Undone');
    await updateGroup({ studyId, userId: null }, id, { calves: 1 });
    await undoImport({ studyId, userId: null }, importId);
    expect(await groupsIn('Undone')).toMatchObject([{ id }]);
  });

  it.each([
    ['numbers its rows', 'Sighting ID', ['17', '18']],
    ['names a class of marks', 'Group', ['notch', 'notch']],
  ])('makes no groups of a column that %s', async (name, header, [one, two]) => {
    const lines = [`Date,Animal ID,${header}`, `2021-06-01,A,${one}`, `2021-06-01,B,${two}`];
    expect(await importLog(name, lines)).toMatchObject({ groups: 0 });
    expect((await encountersIn(name))[0].notes).toBe(`${header}: ${one}`);
  });
});
