// Encounters that are known only to the month or the year, from an import to every way out.
import { writeFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { strFromU8 } from 'fflate';
import { beforeAll, expect, it } from 'vitest';
import { startAnalysis } from '@/lib/analysis/analyses';
import { catalogueInput } from '@/lib/analysis/data/input';
import { analysisJob } from '@/lib/analysis/job';
import { draftModels } from '@/lib/analysis/kinds/capture-recapture';
import { prepareReport } from '@/lib/analysis/report';
import { rulesFor } from '@/lib/analysis/selection';
import { findAnalysis } from '@/lib/analysis/views';
import { memberOf } from '@/lib/catalogue/access/members';
import { recordObservations } from '@/lib/catalogue/encounters/encounters';
import { Random } from '@/lib/numerics/random';
import { range } from '@/lib/numerics/sum';
import { db } from '@/lib/platform/database/client';
import { runJob } from '@/lib/platform/jobs/job';
import { csv, sheet, unzipped } from '@/test/awkward-study';
import { encountersIn, importInto, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { reproduce, unpack } from '@/test/report';
import { newStudy } from '@/test/study';
import { exported, studyWith } from './exporting/testing';

const inScratch = withOwnInstallation();

const DATES = ['2018', '2019-07', '2020-03-14'];
const datesIn = async (name) => (await encountersIn(name)).map(({ date }) => date);
let study;

beforeAll(async () => {
  study = await studyWith(
    DATES.map((date) => ({ individual: 'A', date, time: '10:30:00', site: 'Bay' })),
    'other',
  );
});

it.each(['sightings.csv', 'sightings.xlsx', 'wildbook.csv', 'wildbook.xlsx'])(
  'come back from %s as they were',
  async (file) => {
    await writeFile(inScratch(file), (await exported(study, file)).content);
    await importInto(file, inScratch(file));
    expect(await datesIn(file)).toEqual(DATES);
  },
);

it('go to Darwin Core as ISO 8601 has them', async () => {
  const files = await unzipped(study, 'dwc');
  const [occurrences] = Object.entries(files).flatMap(([name, bytes]) =>
    name.startsWith('occurrence') ? [csv(bytes)] : [],
  );
  expect(occurrences.map(({ eventDate }) => eventDate)).toEqual(['2018', '2019-07', '2020-03-14T10:30:00']);
  expect(strFromU8(files['eml.xml'])).toContain('<calendarDate>2018</calendarDate>');
});

it('are left out of SOCPROG’s sheet, with a warning', async () => {
  const { content, warnings } = await exported(study, 'socprog');
  expect(await sheet(content)).toHaveLength(1);
  expect(warnings).toContainEqual(expect.stringContaining('SOCPROG needs a day: 2 sightings'));
});

it('can be typed and completed, but not made up', async () => {
  const { id, studyId } = await db().encounter.findFirst({
    where: { study: { id: (await studyWith([{ date: '2019-07-03' }])).id } },
  });
  const save = async (date) => {
    await recordObservations({ studyId, userId: null }, id, { date });
    return (await db().encounter.findUnique({ where: { id } })).date;
  };
  for (const date of ['2019', '2019-07', '2019-07-23']) expect(await save(date)).toBe(date);
  for (const date of ['', '19', '2019-13', '2019-02-30'])
    await expect(save(date)).rejects.toThrow('as far as it is known');
  await expect(save('2098')).rejects.toThrow('in the future');
});

it('are pointed out when a later sheet may have their day', async () => {
  await writeFiles(inScratch(), { 'old.csv': ['ID,Date', 'A,2019'], 'new.csv': ['ID,Date', 'A,2019-07-03'] });
  await importInto('Completed', inScratch('old.csv'));
  expect((await importInto('Completed', inScratch('new.csv'))).warnings).toEqual([
    expect.stringContaining('encounter 1 has this animal in 2019, without a day'),
  ]);
});

it('come from yearly histories where the study can count them, under the keys of their first days', async () => {
  await writeFiles(inScratch(), { 'bay.inp': ['/* A */ 11 1;'] });
  const options = { occasions: '2001..2002' };
  await importInto('Yearly', inScratch('bay.inp'), options);
  await importInto('Daily', inScratch('bay.inp'), { ...options, preset: 'basking-shark' });
  const [yearly, daily] = [await encountersIn('Yearly'), await encountersIn('Daily')];
  expect([yearly, daily].map((own) => own.map(({ date }) => date))).toEqual([
    ['2001', '2002'],
    ['2001-01-01', '2002-01-01'],
  ]);
  const keysIn = (name) =>
    db().encounter.findMany({
      where: { study: { name } },
      select: { importKey: true },
      orderBy: { number: 'asc' },
    });
  expect(await keysIn('Yearly')).toEqual(await keysIn('Daily'));
});

it.each([
  ['cjs', 0],
  ['robust', 1],
])('count in a %s analysis as far as they can, and its report’s commands agree', async (family, warned) => {
  const { study, proposer } = await newStudy('other');
  const [studyId, random] = [study.id, new Random(1)];
  await db().survey.deleteMany({ where: { studyId } });
  const animals = await db().individual.createManyAndReturn({
    data: range(1, 80).map((number) => ({ studyId, code: `D${number}` })),
  });
  const dates = [
    '2017',
    ...range(2018, 2020).flatMap((year) => ['', '-06-01', '-06-05', '-06-09'].map((rest) => year + rest)),
  ];
  const sightings = animals.flatMap(({ id }, at) =>
    dates
      .filter((date) => date < `${2018 + (at % 5)}` && random.chance(0.3))
      .map((date) => ({ individualId: id, date })),
  );
  await db().encounter.createMany({
    data: sightings.map((one, at) => ({ ...one, studyId, number: at + 1, identityImported: true })),
  });
  const owner = await memberOf(studyId, proposer.userId);
  const input = await catalogueInput(studyId, rulesFor(owner.study, {}));
  const id = await startAnalysis(
    owner,
    await draftModels(input, { question: 'survival', family, overdispersion: 'none' }),
  );
  await runJob(analysisJob, id);

  const { result } = await findAnalysis(studyId, id, 'capture-recapture');
  expect(result.warnings.filter((warning) => warning.includes('within one secondary occasion'))).toHaveLength(
    warned,
  );
  const files = unpack(await buffer((await prepareReport(owner, 'zip', { analyses: id })).bytes));
  expect(files['report.html']).toContain('known only to the month or the year');
  expect(files['report.html']).not.toMatch(/NaN|undefined/);
  const { results, missing } = await reproduce(files, inScratch());
  expect([results > 0, missing]).toEqual([true, []]);
});
