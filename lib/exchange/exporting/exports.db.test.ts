import { beforeAll, describe, expect, it } from 'vitest';
import { readInp } from '@/lib/formats/histories/read-inp';
import { db } from '@/lib/platform/database/client';
import { awkwardStudy, csv, HOSTILE, sheet } from '@/test/awkward-study';
import { withOwnInstallation } from '@/test/installation';
import { prepareExport } from '.';
import { exported, studyWith } from './testing';

withOwnInstallation();

let study;
beforeAll(async () => {
  ({ study } = await awkwardStudy());
});

describe('capture histories', () => {
  const text = async (...order) => (await exported(study, ...order)).content.toString();

  it('gives MARK groups, a covariate and intervals, whatever the IDs', async () => {
    const { content, warnings } = await exported(study, 'inp', { covariates: 'length' });
    const { file } = readInp(content.toString(), 'a.inp');
    expect(file).toMatchObject({ groups: ['F', 'M', 'U'], intervals: [1, 2] });
    expect(file.histories).toEqual([
      { captures: '010', frequency: 1, group: 1, covariates: [3] },
      { captures: '001', frequency: 1, group: 2, covariates: [3.5] },
      { captures: '101', frequency: 1, group: 0, covariates: [4] },
    ]);
    expect(warnings).toContain('Never measured, and given the mean length of the others: 1 animal.');
    expect(await text('inp', { groupBy: 'none' })).toContain('/* 007 */ 101 1;');
  });

  it('refuses a covariate that nobody has', async () => {
    await expect(text('inp', { covariates: 'length', from: '2021-01-01' })).rejects.toThrow('has a length');
  });

  it('carries sex forward, never back', async () => {
    expect(await text('0umf')).toContain('/* 007 */ U0F 1;');
  });

  it('gives RMark its columns, and the intervals in a warning', async () => {
    const { content, warnings } = await exported(study, 'rmark');
    expect(content.toString()).toBe(
      `ch,freq,sex,individual\n010,1,M,"${HOSTILE}"\n001,1,U,=A1\n101,1,F,007\n`,
    );
    expect(warnings.at(-1)).toContain('time.intervals = c(1, 2)');
  });

  it('gives SOCPROG the sightings that count, under IDs that lead back', async () => {
    const { content } = await exported(study, 'socprog');
    const sightings = await sheet(content);
    expect(sightings.map(({ ID }) => ID)).toEqual(['007', '1b', '007', 'A1']);
    expect(sightings[0]).toMatchObject({ Lat: 37.6989, Long: -123.0034 });
    expect(sightings[0].Date - new Date('2018-09-01T10:04:31Z')).toBeCloseTo(0, -1);
    expect(sightings[1].Lat).toBe('NaN');
    expect(await sheet(content, 1)).toContainEqual({ ID: '1b', Sex: 'M', Length: 3, CatalogueID: HOSTILE });
  });
});

describe('sightings', () => {
  it('keeps formulas as text and negative numbers as numbers', async () => {
    const rows = csv((await exported(study, 'sightings')).content);
    expect(rows.map(({ encounter_number }) => encounter_number)).toEqual(['1', '3', '6', '2', '4', '5']);
    expect(rows[0]).toMatchObject({ individual: '007', longitude: '-123.0034', notes: "'=Seal Rock" });
    expect(rows[3]).toMatchObject({ behaviour: "'-breach", latitude: '' });
    const [row] = await sheet((await exported(study, 'sightings.xlsx')).content);
    expect(row).toMatchObject({
      individual: '007',
      longitude: -123.0034,
      notes: '=Seal Rock',
      date: new Date('2018-09-01'),
    });
  });

  it('keeps the identities that held when the export began', async () => {
    const own = await studyWith([{ individual: 'A', date: '2020-09-01' }]);
    const { bytes } = await prepareExport(own, 'sightings', {});
    await db().encounter.updateMany({ where: { studyId: own.id }, data: { individualId: null } });
    for await (const block of bytes) expect(csv(block)).toMatchObject([{ individual: 'A' }]);
    expect.assertions(1);
  });

  it('warns of what an import would count differently', async () => {
    const own = await studyWith([{ individual: 'A', date: '2020-09-01', identityImported: false }]);
    await db().survey.createMany({
      data: ['2020-09-02', '2021-09-02'].map((date) => ({ studyId: own.id, date })),
    });
    expect((await exported(own, 'sightings')).warnings).toEqual([
      expect.stringContaining('graded: 1 identified encounter'),
      expect.stringContaining('1 occasion, the first being 2021'),
    ]);
    expect((await exported(study, 'sightings')).warnings).toEqual([]);
  });
});

it('gives a merged animal the nicknames, signs and notes of both its IDs', async () => {
  const merged = await studyWith([{ individual: 'A', date: '2020-09-01' }]);
  const { id } = await db().individual.update({
    where: { studyId_code: { studyId: merged.id, code: 'A' } },
    data: { nickname: 'Ripsaw' },
  });
  await db().individual.create({
    data: {
      studyId: merged.id,
      code: 'B',
      mergedIntoId: id,
      nickname: 'Notch',
      knownBy: 'Bent tail',
      notes: 'Shy',
    },
  });
  const text = async (format) => (await exported(merged, format)).content.toString();
  for (const words of ['Ripsaw / Notch', 'Bent tail', 'As B: Shy'])
    expect(await text('sightings')).toContain(words);
  expect(await text('guide')).toContain('Ripsaw / Notch');
});
