import { expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { snapshot } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { undoLast } from '../audit/undo';
import { uploadPhoto } from '../photos/photos';
import { correctClock, uploadsOf } from './clock';

withOwnInstallation();

it('gives no time from a clock that was never set, until one photo’s true time is known', async () => {
  const { study, survey, proposer } = await newStudy();
  for (const minute of ['03', '10'])
    await uploadPhoto(proposer, survey.id, await snapshot(`2000:01:01 00:${minute}:00`), `${minute}.jpg`);
  const times = async () =>
    (await db().photo.findMany({ where: { studyId: study.id }, orderBy: { name: 'asc' } })).map(
      ({ takenAt }) => takenAt,
    );
  expect(await times()).toEqual([null, null]);

  const [{ first, doubt }] = await uploadsOf(study.id, survey.id);
  expect(doubt).toContain('probably never set');
  await correctClock(proposer, first.id, { by: 'time', date: survey.date, time: '09:00' });
  expect(await times()).toEqual([`${survey.date}T09:00:00`, `${survey.date}T09:07:00`]);
  await undoLast(proposer);
  expect(await times()).toEqual([null, null]);
});
