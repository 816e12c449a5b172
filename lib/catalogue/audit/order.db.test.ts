import { expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { acceptInvitation, invite } from '../access/invitations';
import { changeStudy } from '../change';
import { updateSurvey } from '../surveys/surveys';
import { auditLogOf } from './audit-log';
import { laterThan, OLDEST_FIRST } from './order';
import { undoLast } from './undo';

withOwnInstallation();

const LOWEST = '00000000-0000-0000-0000-000000000000';
const HIGHEST = 'ffffffff-ffff-ffff-ffff-ffffffffffff';

const eventsOf = ({ id }) => db().auditEvent.findMany({ where: { studyId: id }, orderBy: OLDEST_FIRST });
const timesOf = async (study) => (await eventsOf(study)).map(({ logicalTime }) => logicalTime);
const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);
const logOf = async (by, { id }) => (await auditLogOf(by, [id], 'unnamed')).map(({ what }) => what);

it('numbers each study’s events on its own, however many people work and join at once', async () => {
  const [{ study, survey, proposer }, other] = [await newStudy(), await newStudy()];
  const token = await invite(proposer, 'viewer');
  await Promise.all([
    ...upTo(6).map((hours) => updateSurvey(proposer, survey.id, { hours: String(hours) })),
    acceptInvitation(token, { userId: other.third.userId }),
  ]);
  expect(await timesOf(study)).toEqual(upTo(10));
  expect(await timesOf(other.study)).toEqual(upTo(2));
  expect(new Set((await eventsOf(study)).map(({ installationId }) => installationId)).size).toBe(1);
});

it('keeps the order within a change, and leaves no gap for one that failed', async () => {
  const { study, proposer, reviewer } = await newStudy();
  const work = async ({ record, recordEach, withoutUndo }) => {
    await recordEach(
      'fin.set-aside',
      ['d', 'c'].map((subjectId) => ({ subjectId, details: {} })),
    );
    await Promise.all([withoutUndo(reviewer).record('fin.set-aside', 'b'), record('fin.set-aside', 'a')]);
  };
  const failing = (change) => work(change).then(() => Promise.reject(new Error('Refused.')));
  await expect(changeStudy(proposer, failing)).rejects.toThrow('Refused.');
  await changeStudy(proposer, work);
  expect(await timesOf(study)).toEqual(upTo(6));
  expect((await eventsOf(study)).slice(2).map(({ subjectId }) => subjectId)).toEqual(['d', 'c', 'b', 'a']);
});

it('shows and undoes the latest change, although the clock was set back before it', async () => {
  const { study, survey, proposer } = await newStudy();
  await updateSurvey(proposer, survey.id, { boat: 'Petrel' });
  await updateSurvey(proposer, survey.id, { crew: 'Two' });
  // An ID begins with the time at which it was made.
  await db().auditEvent.update({
    where: { id: (await eventsOf(study)).at(-1).id },
    data: { id: '00000000-0000-7000-8000-000000000000', createdAt: new Date(0) },
  });
  expect(await logOf(proposer, survey)).toEqual([
    'set crew to “Two”',
    'set boat to “Petrel”',
    'created the survey',
  ]);
  expect(await undoLast(proposer)).toBe('set crew to “Two”');
});

it('orders the events of other installations among its own, and goes on after the latest', async () => {
  const { study, survey, proposer } = await newStudy();
  const created = (await eventsOf(study)).at(-1);
  const from = (installationId, logicalTime, action) => ({
    ...{ studyId: study.id, subjectId: survey.id, details: {} },
    ...{ installationId, logicalTime, action },
  });
  await db().auditEvent.createMany({
    data: [
      from(LOWEST, 40, 'track.lost'),
      from(HIGHEST, 2, 'survey.restored'),
      from(LOWEST, 2, 'survey.binned'),
    ],
  });
  await updateSurvey(proposer, survey.id, { boat: 'Petrel' });
  expect((await eventsOf(study)).slice(1)).toMatchObject([
    { logicalTime: 2, action: 'survey.binned' },
    { logicalTime: 2, action: 'survey.created' },
    { logicalTime: 2, action: 'survey.restored' },
    { logicalTime: 40 },
    { logicalTime: 41, action: 'survey.changed', installationId: created.installationId },
  ]);
  expect(await db().auditEvent.count({ where: { studyId: study.id, ...laterThan(created) } })).toBe(3);
});
