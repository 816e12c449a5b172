import { expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import type { LonLat, Segment } from '@/lib/geography/fixes';
import { USUAL_LAYOUT } from '@/lib/geography/layout';
import { gpxOf, segmentFrom } from '@/lib/geography/testing';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { binOf, moveToBin, restore } from '../../study/bin';
import type { Actor } from '../../change';
import { createSurvey, listSurveys, updateSurvey } from '../surveys';
import { undoLast } from '../../audit/undo';
import { layoutOf, saveOutline, saveSizes, sizesOf } from './layout';
import { uploadTrack } from './upload';
import { countTracks, sketchSurvey } from './views';

withOwnInstallation();

const HERE: LonLat = [168.2, -46.7];
/** 10:00 on the 14th in New Zealand, which is the date of a new study's one survey. */
const MORNING = '2024-09-13T22:00:00Z';
const NEXT_MORNING = '2024-09-14T22:00:00Z';

const run = (start: string, kilometres = [0, 1, 2], north = 0): Segment =>
  segmentFrom(
    HERE,
    start,
    kilometres.map((east) => [east, north]),
  );
const upload = (actor: Actor, text: string, surveyId?: string) =>
  uploadTrack(
    actor,
    { name: text.startsWith('<') ? 'trip.gpx' : 'trip.csv', bytes: Buffer.from(text) },
    surveyId,
  );
const surveysOf = async ({ studyId }: Actor): Promise<string[]> =>
  (await listSurveys(studyId)).map(({ date, _count }) => `${date}: ${_count.tracks}`).sort();

async function southernStudy() {
  const made = await newStudy();
  const study = await db().study.update({
    where: { id: made.study.id },
    data: { timezone: 'Pacific/Auckland' },
  });
  return { ...made, study };
}

it('gives each local day its survey, adds nothing the second time, and is undone as one', async () => {
  const { proposer } = await southernStudy();
  const file = gpxOf(run(MORNING), run(NEXT_MORNING));
  expect((await upload(proposer, file)).added.map(({ madeSurvey }) => madeSurvey)).toEqual([false, true]);
  expect(await upload(proposer, file)).toEqual({ added: [], known: 2, warnings: [] });
  expect(await surveysOf(proposer)).toEqual(['2024-09-14: 1', '2024-09-15: 1']);
  expect(await undoLast(proposer)).toBe('added a track of 14 Sep 2024, and 1 more');
  expect(await surveysOf(proposer)).toEqual(['2024-09-14: 0']);
});

it('counts no hour twice, from a table of the same trip or a longer record of it', async () => {
  const { proposer, study, survey } = await southernStudy();
  await upload(proposer, gpxOf(run(MORNING)));
  const rows = run(MORNING).map(({ time, latitude, longitude }) =>
    [new Date(Number(time)).toISOString(), latitude.toFixed(4), longitude.toFixed(4)].join(),
  );
  expect(await upload(proposer, ['time,lat,lon', ...rows].join('\n'))).toEqual({
    added: [],
    known: 1,
    warnings: [],
  });
  await upload(proposer, gpxOf(run(MORNING, [0, 1, 2, 3, 4])));
  expect((await sketchSurvey(study, survey))?.km).toBeCloseTo(4, 3);
});

it('does not guess between two boats', async () => {
  const { proposer } = await southernStudy();
  const [first, second] = [gpxOf(run(MORNING)), gpxOf(run(MORNING, [0, 1, 2], 5))];
  await upload(proposer, first);
  expect((await upload(proposer, second)).warnings).toEqual([expect.stringContaining('a second boat')]);
  const { id } = await createSurvey(proposer, { date: '2024-09-14' });
  expect((await upload(proposer, second)).warnings).toEqual([expect.stringContaining('has 2 surveys')]);
  expect((await upload(proposer, first, id)).warnings).toEqual([expect.stringContaining('another survey')]);
  expect((await upload(proposer, second, id)).added).toHaveLength(1);
  expect(await upload(proposer, second)).toEqual({ added: [], known: 1, warnings: [] });
});

it('attaches to a chosen survey only its own day, or a track without times', async () => {
  const { proposer, survey } = await southernStudy();
  const untimed = gpxOf(run(MORNING).map((fix) => ({ ...fix, time: null })));
  expect((await upload(proposer, gpxOf(run(NEXT_MORNING)), survey.id)).warnings[0]).toContain(
    'recorded on 15 Sep 2024 (Pacific/Auckland time), but this survey is of 14 Sep 2024',
  );
  expect((await upload(proposer, untimed)).warnings[0]).toContain('its day is unknown');
  expect(await countTracks(proposer.studyId)).toBe(0);
  expect((await upload(proposer, untimed, survey.id)).added).toHaveLength(1);
  expect((await upload(proposer, untimed, survey.id)).known).toBe(1);
  expect((await upload(proposer, gpxOf(run(MORNING)), survey.id)).warnings[0]).toContain(
    'whether they overlap',
  );
});

it('makes no survey for a day of stray positions', async () => {
  const { proposer } = await southernStudy();
  const { warnings } = await upload(proposer, gpxOf(run(NEXT_MORNING, [0]), run(NEXT_MORNING, [5, 900])));
  expect(warnings).toEqual([expect.stringContaining('only stray positions')]);
  expect(await surveysOf(proposer)).toEqual(['2024-09-14: 0']);
});

it('refuses a sheet of sightings, and another study’s survey or track', async () => {
  const [{ proposer }, other] = [await southernStudy(), await southernStudy()];
  const sheet = 'individual,date,lat,lon\nWS-1,2024-09-14,-46.7,168.2\nWS-2,2024-09-20,-46.8,168.2';
  await expect(upload(proposer, sheet)).rejects.toThrow('does not look like a track');
  await expect(upload(proposer, gpxOf(run(MORNING)), other.survey.id)).rejects.toThrow('not in the study');
  const [{ trackId }] = (await upload(other.proposer, gpxOf(run(MORNING)))).added;
  await expect(moveToBin(proposer, 'track', trackId)).rejects.toThrow('not in the study');
});

it('keeps a deleted track in the bin, and does not restore it over its replacement', async () => {
  const { proposer, study } = await southernStudy();
  const [{ trackId }] = (await upload(proposer, gpxOf(run(MORNING)))).added;
  await moveToBin(proposer, 'track', trackId);
  expect((await binOf(study.id)).tracks).toMatchObject([{ id: trackId, name: 'trip.gpx' }]);
  await upload(proposer, gpxOf(run(MORNING)));
  await expect(restore(proposer, 'track', trackId)).rejects.toThrow('now covers the hours');
  await undoLast(proposer);
  await restore(proposer, 'track', trackId);
  expect(await countTracks(study.id)).toBe(1);
});

it('undoing an addition spares a survey that someone has since described', async () => {
  const { proposer, reviewer } = await southernStudy();
  const [{ surveyId }] = (await upload(proposer, gpxOf(run(NEXT_MORNING)))).added;
  await updateSurvey(reviewer, surveyId, { boat: 'Skiff' });
  await undoLast(proposer);
  expect(await surveysOf(proposer)).toEqual(['2024-09-14: 0', '2024-09-15: 0']);
});

it('lays no grid over a colleague’s that the form did not show', async () => {
  const { proposer, reviewer, study } = await southernStudy();
  const shown = JSON.stringify(sizesOf(USUAL_LAYOUT));
  await saveOutline(reviewer, [
    [
      [
        [22, -34],
        [23, -34],
        [23, -35],
        [22, -34],
      ],
    ],
  ]);
  await saveSizes(reviewer, { cellKm: '2', shown });
  await expect(saveSizes(proposer, { cellKm: '', bufferKm: '9', shown })).rejects.toThrow(
    'changed elsewhere',
  );
  expect(await layoutOf(study.id)).toMatchObject({ cellKm: 2, bufferKm: null });
});

it('takes back the grid’s settings, unless a colleague has changed them since', async () => {
  const { proposer, reviewer, study } = await southernStudy();
  await saveSizes(proposer, { cellKm: '2', bufferKm: '', land: 'keep' });
  expect(await layoutOf(study.id)).toEqual({ ...USUAL_LAYOUT, cellKm: 2, removeLand: false });
  await saveSizes(reviewer, { bufferKm: '30' });
  expect(await layoutOf(study.id)).toMatchObject({ cellKm: 2, bufferKm: 30, removeLand: false });
  await undoLast(reviewer);
  await saveSizes(reviewer, { cellKm: '5' });
  await expect(undoLast(proposer)).rejects.toThrow('changed again');
  await undoLast(reviewer);
  await undoLast(proposer);
  expect(await layoutOf(study.id)).toEqual(USUAL_LAYOUT);
  expect(() => saveSizes(proposer, { cellKm: '0' })).toThrow('from 0.05 to 100');
});
