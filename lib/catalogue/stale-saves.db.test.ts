// What a page that was left open sends: a whole value, changed from one that is no longer the stored one.
import { expect, it } from 'vitest';
import { startDrawing } from '@/lib/marks/cartoon/outline';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { saveSheet, attemptOf } from './trials/trials';
import { saveCartoon } from './encounters/cartoons';
import { findFins } from './fins/fins';
import { scoreFin } from './photos/quality';
import { loadTrace } from './fins/stored-trace';
import { correctTrace, findTraceRevision } from './fins/trace-corrections';

withOwnInstallation();

it('refuses a trial’s answers, and their handing in', async () => {
  const { study, proposer } = await newStudy();
  const photos = ['A', 'B'].map((individualId) => ({ finId: individualId, individualId }));
  const { id } = await db().blindTrial.create({
    data: { studyId: study.id, setup: { version: 1, photos, likely: [] } },
  });
  const { sheet: blank } = await attemptOf(proposer, id);
  const rated = (quality) => ({ ...blank, rows: blank.rows.map((row) => ({ ...row, quality })) });
  await saveSheet(proposer, id, rated(7), false, blank);
  // The same again, as after an answer that got lost.
  await saveSheet(proposer, id, rated(7), false, blank);
  await expect(saveSheet(proposer, id, rated(3), false, blank)).rejects.toThrow('another window');
  await expect(saveSheet(proposer, id, blank, true, blank)).rejects.toThrow('another window');
  expect(await attemptOf(proposer, id)).toMatchObject({ sheet: rated(7), finished: false });
});

it('keeps the scores that a photo has got meanwhile', async () => {
  const { proposer, reviewer, meet } = await newStudy();
  const { fin } = await meet(1);
  const [good, poor] = [2, 0].map((points) => ({
    angle: points,
    size: points,
    focus: points,
    contrast: points,
  }));
  await scoreFin(proposer, fin.id, good, null);
  expect(await scoreFin(reviewer, fin.id, poor, null)).toEqual(good);
  expect(await findFins({ id: fin.id })).toMatchObject([{ quality: 8 }]);
  await scoreFin(reviewer, fin.id, poor, good);
  expect(await findFins({ id: fin.id })).toMatchObject([{ quality: 0 }]);
});

it('refuses a trace', async () => {
  const { study, proposer, reviewer, meet } = await newStudy();
  const { fin } = await meet(1);
  const seen = await findTraceRevision(study.id, fin.id);
  const next = await correctTrace(proposer, fin.id, { ...loadTrace(fin.trace), hidden: [[1, 5]] }, seen);
  await expect(correctTrace(reviewer, fin.id, null, seen)).rejects.toThrow('changed elsewhere');
  expect(await findFins({ id: fin.id })).toMatchObject([{ trace: { hidden: [[1, 5]] } }]);
  await correctTrace(proposer, fin.id, null, next);
  expect(await findFins({ id: fin.id })).toMatchObject([{ trace: null }]);
});

it('refuses a cartoon that has been removed and begun again', async () => {
  const { proposer, reviewer, meet } = await newStudy();
  const { id } = await meet(1);
  const save = (by, drawing, revision) => saveCartoon(by, id, { side: 'left', drawing, revision });
  const drawing = startDrawing('left', null);
  const seen = await save(proposer, drawing, 0);
  await save(reviewer, drawing, await save(reviewer, null, seen));
  await expect(save(proposer, drawing, seen)).rejects.toThrow('changed elsewhere');
});
