import { beforeAll, expect, it } from 'vitest';
import { changeStudy } from '@/lib/catalogue/change';
import { memberOf } from '@/lib/catalogue/access/members';
import { addTracks } from '@/lib/catalogue/surveys/tracks';
import { saveSizes } from '@/lib/catalogue/surveys/tracks/layout';
import { rowOf } from '@/lib/estimation/testing';
import { fileInMemory } from '@/lib/formats/input-file';
import { readTrack } from '@/lib/formats/tracks/read';
import { db } from '@/lib/platform/database/client';
import { runJob } from '@/lib/platform/jobs/job';
import { withOwnInstallation } from '@/test/installation';
import { SIGMA_METRES, spatialStudyFiles } from '@/test/spatial-study';
import { newStudy } from '@/test/study';
import { cancelAnalysis, deleteAnalysis, resumeAnalysis, startAnalysis } from '../analyses';
import { analysisJob } from '../job';
import { draftCheck } from '../kinds/checks';
import { draftPlan } from '../kinds/plan';
import { draftSpatial } from '../kinds/spatial';
import { listAnalyses, outOfDateAmong } from '../list';
import { rulesFor } from '../selection';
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
  expect(listed[0].cautions).toBeGreaterThan(0);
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
