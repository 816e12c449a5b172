import { beforeAll, expect, it } from 'vitest';
import { changeStudy } from '@/lib/catalogue/change';
import { memberOf } from '@/lib/catalogue/access/members';
import { addTracks } from '@/lib/catalogue/surveys/tracks/add';
import { saveSizes } from '@/lib/catalogue/surveys/tracks/layout';
import { scaleUp } from '@/lib/estimation/unrecognisable';
import { rowOf } from '@/lib/estimation/testing';
import { fileInMemory } from '@/lib/formats/input-file';
import { readTrack } from '@/lib/formats/tracks/read';
import { strayWarnings } from '@/lib/geography/strays';
import { db } from '@/lib/platform/database/client';
import { runJob } from '@/lib/platform/jobs/job';
import { withOwnInstallation } from '@/test/installation';
import { SIGMA_METRES, spatialStudyFiles } from '@/test/spatial-study';
import { newStudy } from '@/test/study';
import { cancelAnalysis, deleteAnalysis, repeatAnalysis, resumeAnalysis, startAnalysis } from '../analyses';
import { basisOf, offersOf } from '../demography/basis';
import { analysisJob } from '../job';
import { draftCheck } from '../kinds/checks';
import { draftPlan } from '../kinds/plan';
import { draftSpatial } from '../kinds/spatial';
import { listAnalyses, outOfDateAmong } from '../list';
import { rulesFor } from '../selection';
import { findResult, listResults } from '../sharing/results';
import { findAnalysis } from '../views';
import { fittedModel } from './fitted-model';
import { changedSince } from './freeze';
import { answerOf, bufferFinding } from './reading';

withOwnInstallation();

let member;
let rules;

beforeAll(async () => {
  const { study, proposer } = await newStudy();
  member = await memberOf(study.id, proposer.userId);
  rules = rulesFor(study, { occasion: 'month', duplicateHours: '0' });
  const files = spatialStudyFiles();
  const track = await readTrack(fileInMemory(Buffer.from(files['tracks.gpx']), 'tracks.gpx'));
  await changeStudy(member, (change) => addTracks(change, { name: 'tracks.gpx', track }));
  for (const [index, line] of files['sightings.csv'].trim().split('\n').slice(1).entries()) {
    const [code, date, time] = line.split(',');
    const key = { studyId: study.id, code };
    const { id } = await db().individual.upsert({ where: { studyId_code: key }, create: key, update: {} });
    await db().encounter.create({
      data: {
        studyId: study.id,
        number: index + 1,
        individualId: id,
        identityImported: true,
        date,
        time: `${time}:00`,
      },
    });
  }
});

async function finished(kind, id) {
  await runJob(analysisJob, id);
  return findAnalysis(member.studyId, id, kind);
}

async function fit(bufferKm, fields) {
  await saveSizes(member, { cellKm: 2, bufferKm });
  return finished('spatial', await startAnalysis(member, await draftSpatial(member.study, rules, fields)));
}

it('finds that these animals keep their centres, and how far they range', async () => {
  const { id, result } = await fit(8, { model: 'open-scr', with: 'effort' });
  const leader = await fittedModel(member.studyId, id);
  expect(leader.model).toMatchObject({ centres: 'fixed' });
  expect(result.ranking[1].delta).toBeGreaterThan(10);
  const { lower, upper } = rowOf(leader.result, 'sigma');
  expect([lower < SIGMA_METRES, SIGMA_METRES < upper]).toEqual([true, true]);
  expect(bufferFinding(result.buffer).isWideEnough).toBe(true);
});

it('says that a narrow buffer is too narrow, and that a fit is out of date once it is widened', async () => {
  const { id, request, result } = await fit(2, { model: 'scr' });
  const listed = await listAnalyses(member.studyId, ['spatial']);
  const outOfDate = async () => outOfDateAmong((await memberOf(member.studyId, member.userId)).study, listed);
  expect(listed[0]).toMatchObject({ id, sentence: answerOf(result.attempts[0].result, request.space) });
  expect(listed[0].hasCautions).toBe(true);
  expect(await outOfDate()).not.toContain(id);
  expect(bufferFinding(result.buffer).text).toContain('too narrow');
  expect(await changedSince(member.study, request.space)).toEqual([]);
  await saveSizes(member, { cellKm: 2, bufferKm: 8 });
  expect(await changedSince(member.study, request.space)).toEqual(['the state space']);
  expect(await outOfDate()).toContain(id);
});

it('stops a bootstrap that is cancelled on its way, and takes it up again', async () => {
  const basis = { basisId: (await fit(8, { model: 'scr' })).id, attempt: 0 };
  const long = await startAnalysis(
    member,
    await draftCheck(member.studyId, 'bootstrap', basis, { replicates: '5000', seed: '1' }),
  );
  const running = finished('bootstrap', long);
  const progress = async () => (await db().analysis.findUnique({ where: { id: long } })).progress;
  await expect.poll(progress, { timeout: 60_000 }).toBeGreaterThan(0);
  await cancelAnalysis(member, long);
  expect(await running).toMatchObject({ progress: null, result: null, failure: null });

  const short = await startAnalysis(
    member,
    await draftCheck(member.studyId, 'bootstrap', basis, { replicates: '4', seed: '1' }),
  );
  await cancelAnalysis(member, short);
  await resumeAnalysis(member, short);
  expect((await finished('bootstrap', short)).result).toMatchObject({ replicates: 4, failed: 0 });

  await deleteAnalysis(member, basis.basisId);
  expect(await listAnalyses(member.studyId, ['bootstrap'])).toEqual([]);
});

it('plans from a fit, and keeps one study out of another’s fits', async () => {
  const { id: basis } = await fit(8, { model: 'scr' });
  const fields = { basis, trips: '200', replicates: '4', seed: '1' };
  const { result } = await finished(
    'plan',
    await startAnalysis(member, await draftPlan(member.studyId, fields)),
  );
  const [now, more] = result.scenarios.map(
    ({ parameters }) => parameters.find((row) => row.parameter === 'N').cv,
  );
  expect(more).toBeLessThan(now);

  const { proposer: stranger } = await newStudy();
  await expect(draftPlan(stranger.studyId, fields)).rejects.toThrow('not in the study');
});

it('runs a fit again on its frozen data, or on today’s', async () => {
  const first = await fit(8, { model: 'scr' });
  await saveSizes(member, { cellKm: 2, bufferKm: 6 });
  const again = async (data) => finished('spatial', await repeatAnalysis(member, first.id, data));
  expect(await again('frozen')).toMatchObject({
    title: first.title,
    request: first.request,
    result: first.result,
  });
  expect((await again('current')).request).toMatchObject({
    space: { bufferKm: 6 },
    models: first.request.models,
  });
});

it('lists a finished fit among the results, without its checks, and with its interval and warnings', async () => {
  const { id } = await fit(2, { model: 'scr', title: 'Narrow' });
  const check = await draftCheck(
    member.studyId,
    'bootstrap',
    { basisId: id, attempt: 0 },
    { replicates: '4', seed: '1' },
  );
  const bootstrap = await finished('bootstrap', await startAnalysis(member, check));
  const waiting = await startAnalysis(member, await draftSpatial(member.study, rules, { model: 'scr' }));
  expect((await listResults(member.studyId))[0]).toMatchObject({ id, kind: 'spatial', title: 'Narrow' });
  for (const other of [bootstrap.id, waiting])
    expect(await findResult(member.study, other, 'team')).toBeNull();
  expect(await findResult((await newStudy()).study, id, 'team')).toBeNull();

  const shared = await findResult(member.study, id, 'team');
  expect(shared).toMatchObject({
    sentence: expect.stringMatching(/95% interval.*state space/),
    population: expect.stringMatching(/^This describes/),
    answer: { rows: [rowOf((await fittedModel(member.studyId, id)).result, 'N')] },
    warnings: expect.arrayContaining([expect.stringContaining('too narrow')]),
    isOutOfDate: false,
  });
  expect(shared.assumptions[0].verdict).toBe('doubtful');
  expect(shared.assumptions[1].verdict).not.toBe('untested');
  await saveSizes(member, { cellKm: 2, bufferKm: 8 });
  expect((await findResult(member.study, id, 'team')).isOutOfDate).toBe(true);
});

/** A finished fit whose frozen data differ from the study's in these parts. */
async function fitWith(parts, fields) {
  await saveSizes(member, { cellKm: 2, bufferKm: 8 });
  const draft = await draftSpatial(member.study, rules, fields);
  Object.assign(draft.request.space, parts);
  return finished('spatial', await startAnalysis(member, draft));
}

it('tells a viewer no position, site, track file or tag', async () => {
  await db().encounter.updateMany({ data: { site: 'Secret reef' } });
  const trip = (x, files) => ({ date: '2024-09-01', files, points: [[x, 0]] });
  const warnings = [
    ...strayWarnings([trip(0), trip(10), trip(900_000, ['Secret. That makes the grid.gpx'])]),
    'These tags are on no individual, since their encounter is deleted or has lost its identity: Secret-1. Their detections do not count until that is put right.',
    'Receivers may have logged a tag under another code: Secret-2 as 2. Those detections count once that code is on the animal.',
    'phi(.) return(none) gave no estimate. telemetry.csv has "Secret" away in primary 2, yet it came back.',
  ];
  const { id } = await fitWith({ warnings }, { model: 'scr' });
  const forTeam = await findResult(member.study, id, 'team');
  expect(forTeam.population).toContain('Secret reef');
  expect(forTeam.warnings).toEqual(expect.arrayContaining(warnings));

  const forViewer = await findResult(member.study, id, 'public');
  expect(forViewer.warnings).toHaveLength(forTeam.warnings.length);
  expect(forViewer.warnings.join()).toContain(
    'Far from the other tracks (the team can see which). That makes',
  );
  expect(forViewer.answer).toEqual(forTeam.answer);
  expect(JSON.stringify([forViewer, await listResults(member.studyId)])).not.toMatch(
    /Secret|"(x|y|at|latitude|longitude|position|mask|scene|centres|sightings)":/,
  );
});

it('feeds Demography with all animals, recognisable or not, and with its cautions', async () => {
  await db().encounter.updateMany({ data: { lengthMetres: 3.5 } });
  const theta = { share: 0.8, sampleSize: 50 };
  const { id } = await fitWith({ theta }, { model: 'open-scr', centres: 'fixed' });
  const all = scaleUp(rowOf((await fittedModel(member.studyId, id)).result, 'Nsuper'), theta);
  expect((await offersOf(member.studyId, 'abundance'))[0]).toMatchObject({
    analysisId: id,
    row: { estimate: all.estimate },
  });
  expect(await offersOf(member.studyId, 'survival')).toEqual([]);

  const basis = await basisOf(member.study, { basis: id });
  expect(basis).toMatchObject({ N: { estimate: all.estimate, upper: all.upper }, closedYears: null });
  expect(basis.lengths).toEqual(
    Array(await db().individual.count({ where: { studyId: member.studyId } })).fill(3.5),
  );
  expect(basis.warnings.join()).toMatch(/A superpopulation counts.*centred in its state space/);
});
