import { describe, expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { moveToBin } from '../study/bin';
import { recordObservations } from '../encounters/encounters';
import { createEncounters } from '../encounters/sorting';
import { updateSurvey } from './surveys';
import { undoLast } from '../audit/undo';

withOwnInstallation();

const stored = ({ id }) => db().encounter.findUnique({ where: { id } });

async function surveyed(fields = { sites: 'North reef', seaState: 2 }) {
  const team = await newStudy();
  const correct = (changed) => updateSurvey(team.proposer, team.survey.id, changed);
  await correct(fields);
  return { ...team, correct };
}

describe('correcting a survey', () => {
  it('takes along what its encounters had from it, also in the bin, and nothing else', async () => {
    const { proposer, meet, correct } = await surveyed();
    const [plain, own, binned] = [await meet(1), await meet(2, '2024-09-15'), await meet(3)];
    await recordObservations(proposer, own.id, { site: 'The gap', seaState: '4' });
    await moveToBin(proposer, 'encounter', binned.id, 'bin');

    await correct({ date: '2023-09-14', sites: 'South reef', seaState: 3 });
    const corrected = { date: '2023-09-14', site: 'South reef', seaState: 3 };
    expect(await stored(plain)).toMatchObject(corrected);
    expect(await stored(binned)).toMatchObject(corrected);
    expect(await stored(own)).toMatchObject({ date: '2024-09-15', site: 'The gap', seaState: 4 });
  });

  it('leaves an encounter’s own value although the survey had the same for a while', async () => {
    const { proposer, meet, correct } = await surveyed();
    const [plain, own] = [await meet(1), await meet(2, '2024-09-15')];
    await recordObservations(proposer, own.id, { seaState: '4' });
    await correct({ date: '2024-09-15', seaState: 4 });
    await correct({ date: '2024-09-16', seaState: 5 });
    expect(await stored(plain)).toMatchObject({ date: '2024-09-16', seaState: 5 });
    expect(await stored(own)).toMatchObject({ date: '2024-09-15', seaState: 4 });
  });

  it('is undone as a whole, around what colleagues have done since', async () => {
    const { proposer, reviewer, survey, meet, correct } = await surveyed();
    const [plain, edited, later] = [await meet(1), await meet(2), await meet(3)];
    await moveToBin(proposer, 'encounter', later.id, 'regroup');
    await correct({ date: '2024-09-20', sites: 'South reef' });
    await recordObservations(reviewer, edited.id, { site: 'The gap' });
    const [regrouped] = await createEncounters(reviewer, [{ finIds: [later.fin.id], date: '2024-09-20' }]);

    await undoLast(proposer);
    expect(await db().survey.findUnique({ where: { id: survey.id } })).toMatchObject({
      date: '2024-09-14',
      sites: ['North reef'],
    });
    expect(await stored(plain)).toMatchObject({ date: '2024-09-14', time: plain.time, site: 'North reef' });
    expect(await stored(edited)).toMatchObject({ date: '2024-09-14', site: 'The gap' });
    expect(await stored(regrouped)).toMatchObject({ date: '2024-09-14', site: 'North reef' });
  });

  it('fills gaps, respells one of several sites, and keeps a site that the survey still has', async () => {
    const { meet, correct } = await surveyed({});
    const encounter = await meet(1);
    await correct({ sites: 'Nort reef', seaState: 1 });
    await correct({ sites: 'Nort reef; The gap' });
    expect(await stored(encounter)).toMatchObject({ site: 'Nort reef', seaState: 1 });
    await correct({ sites: 'North reef; The gap' });
    expect(await stored(encounter)).toMatchObject({ site: 'North reef' });
  });

  it('takes the hour from a camera that had the right day all along', async () => {
    const { meet, correct } = await surveyed();
    const encounter = await meet(1);
    await db().photo.update({
      where: { id: encounter.fin.photoId },
      data: { takenAt: '2024-09-20T10:15:00' },
    });
    await db().encounter.update({ where: { id: encounter.id }, data: { time: null } });
    await correct({ date: '2024-09-20' });
    expect(await stored(encounter)).toMatchObject({ date: '2024-09-20', time: '10:15:00' });
  });
});
