import { expect, it } from 'vitest';
import { findStudyByName } from '@/lib/catalogue/study/studies';
import { tallyBy } from '@/lib/catalogue/telemetry/daily-detections';
import { unpackTrack } from '@/lib/geography/packed-track';
import { sum } from '@/lib/numerics/sum';
import { db } from '@/lib/platform/database/client';
import { importInto, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

const minutes = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, at) => `2021-10-03 10:${from + at}:00`);
const LOGS = {
  detections: {
    lines: (from, to) => [
      'Date and Time (UTC),Receiver,Transmitter',
      ...minutes(from, to).map((time) => `${time},1,A69-1-5`),
    ],
    minutesIn: async (studyId) => Math.max(0, sum(await tallyBy(studyId, 'tag'), ({ valid }) => valid) - 1),
  },
  track: {
    lines: (from, to) => [
      'time (UTC),lat,lon',
      ...minutes(from, to).map((time, at) => `${time},${37 + (from + at) / 1000},-123`),
    ],
    async minutesIn(studyId) {
      const tracks = await db().track.findMany({ where: { survey: { studyId } } });
      return sum(
        tracks.flatMap(({ packed }) => unpackTrack(packed)),
        (fixes) => (fixes.at(-1).time - fixes[0].time) / 60_000,
      );
    },
  },
};

it.each(
  Object.keys(LOGS).flatMap((kind) => [
    [kind, 'overlaps', 20, 45],
    [kind, 'lies within', 15, 25],
    [kind, 'follows', 31, 40],
  ]),
)('undoing a file of %s leaves exactly a later one that %s it', async (kind, how, from, to) => {
  const [name, { lines, minutesIn }] = [`${kind} ${how}`, LOGS[kind]];
  await writeFiles(inScratch(name), { 'a.csv': lines(10, 30), 'b.csv': lines(from, to) });
  for (const file of ['a.csv', 'b.csv', 'b.csv']) await importInto(name, inScratch(name, file));
  const { id: studyId } = await findStudyByName(name);
  const imports = await db().import.findMany({ where: { studyId }, orderBy: { createdAt: 'asc' } });
  expect(imports).toHaveLength(2);

  await undoImport({ studyId, userId: null }, imports[0].id);
  expect(await minutesIn(studyId)).toBe(to - from);
  await undoImport({ studyId, userId: null }, imports[1].id);
  expect([await minutesIn(studyId), await db().survey.count({ where: { studyId } })]).toEqual([0, 0]);
});
