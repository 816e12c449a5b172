import { randomUUID } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { importPaths } from '../importing/paths';
import { requireStudyNamed } from '@/lib/catalogue/study/studies';
import { quarters } from '@/lib/formats/testing/photos';
import { GRADES } from '@/lib/histories/sighting';
import { FEATURES } from '@/lib/marks/features';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { historiesOf } from '@/lib/analysis/histories';
import { rulesFor } from '@/lib/analysis/selection';
import { exported, studyWith } from './testing';

const inScratch = withOwnInstallation();

const AWKWARD = [
  ...[
    '=',
    '+',
    '-',
    '@',
    "'",
    '"',
    ',',
    ';',
    '\t',
    '\n',
    ' ',
    ' | ',
    '*/',
    '/*',
    '../',
    '\\',
    '%2A',
    '<b>&amp;',
  ],
  ...['007', '7', '1e3', '2020-01-01', 'TRUE', 'a', 'A', 'ñ', '♂', '🦈', '鮫', '_x000A_', '\u0001', 'sep=;'],
];

/** As the app stores text: trimmed, and never empty. */
const text = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 4 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean);

/** No study can hold an ID that is all dashes, or one in the apostrophe that keeps zeros: an import undoes both. */
const id = text.filter((code) => !/^[-\s]+$|^'0\d+$|^=".*"$/s.test(code));

const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 });
const thousandths = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((steps) => steps / 1000);

/** Few days, and times around midnight, so that records repeat and duplicates cross occasions. */
const encounterOf = (ids) =>
  fc.record({
    individual: fc.option(fc.constantFrom(...ids)),
    date: fc.constantFrom('2018-12-31', '2019-01-01', '2019-02-03', '2019-03-02', '2019-09-01', '2021-10-11'),
    time: maybe(fc.constantFrom('23:00:10', '01:00:05', '01:00:20', '00:00:00', '12:30:00')),
    place: maybe(fc.record({ latitude: thousandths(-89, -1), longitude: thousandths(-180, 180) })),
    sex: maybe(fc.constantFrom('M', 'F')),
    lengthMetres: maybe(thousandths(1, 6)),
    grade: maybe(fc.constantFrom(...GRADES)),
    quality: maybe(fc.integer({ min: 5, max: 8 })),
    features: fc.subarray(
      FEATURES.map(({ key }) => `${key}@II`),
      { maxLength: 3 },
    ),
    hasPhoto: fc.integer({ min: 0, max: 7 }).map((draw) => draw === 7),
    ...{ site: maybe(text), behaviour: maybe(text), notes: maybe(text), tags: maybe(text) },
  });

const fieldwork = fc
  .uniqueArray(id, { minLength: 6, maxLength: 12 })
  .chain((ids) => fc.array(encounterOf(ids), { minLength: 20, maxLength: 40 }));

async function studyOf(records) {
  const rows = records.map(async ({ place, quality, hasPhoto, ...observed }, index) => ({
    ...observed,
    ...place,
    // Scored encounters stand for the study’s own fieldwork, the others for what it once imported.
    ...(quality !== null && { identityImported: false }),
    ...(hasPhoto
      ? {
          photo: {
            name: '=a, b.jpg',
            quality,
            bytes: await quarters(200 + index, 200)
              .jpeg()
              .toBuffer(),
          },
        }
      : { statedQuality: quality }),
  }));
  return studyWith(await Promise.all(rows));
}

async function histories(study) {
  const choices = [
    {},
    { occasion: 'day', grades: 'A1,B1' },
    { occasion: 'month', minFeatures: '3', maturity: 'subadult,adult' },
  ];
  const all = await Promise.all(choices.map((choice) => historiesOf(study.id, rulesFor(study, choice))));
  return all.map(({ occasions, intervals, leftOut, recognisable, animals }) => ({
    ...{ occasions, intervals, leftOut, recognisable },
    animals: Object.fromEntries(
      animals.map(({ individual, sexed, lengthMetres }) => [individual, [sexed, lengthMetres]]),
    ),
  }));
}

const wordsOf = async ({ id: studyId }) =>
  (await db().encounter.findMany({ where: { studyId } }))
    .map(({ site, behaviour, tags, latitude, longitude }) =>
      JSON.stringify([site, behaviour, tags, latitude, longitude]),
    )
    .sort();

const FILES = ['sightings.csv', 'sightings.xlsx', 'wildbook.zip', 'wildbook.csv', 'individuals.zip'];

it.each(FILES)('%s, imported into a new study, gives the same capture histories', async (file) => {
  const seed = FILES.indexOf(file);
  await fc.assert(
    fc.asyncProperty(fieldwork, async ([first, ...others]) => {
      const study = await studyOf([{ ...first, hasPhoto: true }, ...others]);
      const name = randomUUID();
      const path = inScratch(`${name}-${file}`);
      await writeFile(path, (await exported(study, file)).content);
      await importPaths(
        [path],
        { name, preset: study.preset, timezone: 'Pacific/Kiritimati' },
        { similarIds: 'different' },
      );
      const copy = await requireStudyNamed(name);
      expect(await histories(copy)).toEqual(await histories(study));
      if (file.startsWith('sightings')) expect(await wordsOf(copy)).toEqual(await wordsOf(study));
    }),
    { seed, numRuns: Number(process.env.ROUND_TRIPS ?? 5), endOnFailure: true },
  );
});
