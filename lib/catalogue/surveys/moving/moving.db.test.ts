import { randomUUID } from 'node:crypto';
import { afterAll, describe, expect, it } from 'vitest';
import { databaseUrl, db } from '@/lib/platform/database/client';
import { sha256Of } from '@/lib/platform/photo-store';
import { sql, withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { withConnection } from '@/lib/platform/database/connect';
import { ownPhotos, surveysOpenTo } from '../../access/contributions';
import { binPhotos, binWholePhotos, moveToBin, restore, restorePhotos } from '../../study/bin';
import { uploadsOf } from '../clock';
import { recordObservations } from '../../encounters/encounters';
import { createEncounters } from '../../encounters/sorting';
import { propose } from '../../identity/propose';
import { invariantsOf } from '../../integrity/invariants';
import { memberOf } from '../../access/members';
import { photosOfSurvey } from '../../photos/photos';
import { auditLogOf } from '../../audit/audit-log';
import { createSurvey, findSurvey, updateSurvey } from '../surveys';
import { undoLast } from '../../audit/undo';
import { totalsOf, workloadOf } from '../../study/workload';
import { moveToSurvey } from './move';
import { finsOfferedTo, putIn } from './put-in';
import { contentsOf } from './views';
import { bringHere, whereElse } from './known-photo';

withOwnInstallation();

afterAll(async () => {
  for (const { fault, offenders } of await withConnection(databaseUrl(), invariantsOf))
    expect(await sql(databaseUrl(), offenders), fault).toEqual([]);
});

/** The photos were taken on the day of the `right` survey. They are rows alone, since moving reads no file. */
async function twoSurveys() {
  const made = await newStudy();
  const { study, proposer } = made;
  const wrong = await createSurvey(proposer, { date: '2024-09-01', sites: 'Reef', seaState: 2 });
  const right = await createSurvey(proposer, { date: '2024-09-08', sites: 'Cove', seaState: 4 });
  async function shoot({ animals = 1, ...columns } = {}) {
    const takenAt = '2024-09-08T10:20:00';
    const { id, fins } = await db().photo.create({
      data: {
        ...{
          studyId: study.id,
          surveyId: wrong.id,
          uploadedById: proposer.userId,
          takenAt,
          recordedAt: takenAt,
        },
        ...{ sha256: sha256Of(randomUUID()), name: 'fin.jpg', format: 'jpeg', bytes: 1, width: 4, height: 3 },
        fins: { create: Array.from({ length: animals }, (_, index) => ({ number: index + 1 })) },
        ...columns,
      },
      include: { fins: { orderBy: { number: 'asc' } } },
    });
    return { id, finIds: fins.map((fin) => fin.id), finId: fins[0].id };
  }
  const group = async (finIds, by = proposer, date = wrong.date) =>
    (await createEncounters(by, [{ finIds, date }]))[0];
  const shownOn = async ({ id }) => (await photosOfSurvey(study.id, id)).map((photo) => photo.id).sort();
  const owner = await memberOf(study.id, proposer.userId);
  return { ...made, owner, wrong, right, shoot, group, shownOn };
}

const reread = ({ id }) => db().encounter.findUniqueOrThrow({ where: { id } });

describe('moving to another survey', () => {
  it('takes an encounter along whole, with the values of its new survey, and undoes as one', async () => {
    const { proposer, wrong, right, shoot, group, shownOn } = await twoSurveys();
    const [one, two, loose, staying] = [await shoot(), await shoot(), await shoot(), await shoot()];
    const encounter = await group([one.finId, two.finId]);

    expect(await moveToSurvey(proposer, right.id, { photoIds: [one.id, loose.id] })).toEqual({
      ...{ photos: 3, encounters: 1, date: right.date, withOwnDate: 0 },
    });
    expect(await shownOn(wrong)).toEqual([staying.id]);
    expect(await reread(encounter)).toMatchObject({
      ...{ surveyId: right.id, date: '2024-09-08', time: '10:20:00', site: 'Cove', seaState: 4 },
    });
    expect((await auditLogOf(proposer, [encounter.id], 'unnamed'))[0].what).toMatch(
      /^moved it to the survey of 8 Sep 2024, which changed date from “2024-09-01” to “2024-09-08”/,
    );

    expect(await undoLast(proposer)).toBe('moved 3 photos and 1 encounter to the survey of 8 Sep 2024');
    expect(await shownOn(right)).toEqual([]);
    expect(await reread(encounter)).toEqual(encounter);
  });

  it('keeps an identity and what a person typed, and tells of a date that stays', async () => {
    const { proposer, right, meet, identify, codeOf } = await twoSurveys();
    const encounter = await meet(1, '2024-09-13');
    await identify(encounter);
    await recordObservations(proposer, encounter.id, { site: 'Ledge' });
    expect(await moveToSurvey(proposer, right.id, { encounterIds: [encounter.id] })).toMatchObject({
      withOwnDate: 1,
    });
    expect(await reread(encounter)).toMatchObject({ date: '2024-09-13', site: 'Ledge', seaState: 4 });
    expect(await codeOf(encounter)).toBe('WS-0001');
  });

  it('moves both animals of one photo', async () => {
    const { proposer, right, shoot, group } = await twoSurveys();
    const { finIds } = await shoot({ animals: 2 });
    const [first, second] = [await group([finIds[0]]), await group([finIds[1]])];
    await moveToSurvey(proposer, right.id, { encounterIds: [first.id] });
    expect((await reread(second)).surveyId).toBe(right.id);
  });

  it('lists and moves the photos that an import put into a survey’s encounter', async () => {
    const { study, owner, wrong, right, shoot, group } = await twoSurveys();
    const photo = await shoot();
    await group([photo.finId]);
    await db().photo.update({ where: { id: photo.id }, data: { surveyId: null } });
    expect((await contentsOf(study.id, wrong.id)).photos).toMatchObject([{ id: photo.id }]);
    expect(await whereElse(owner, photo.id, wrong.id)).toBeUndefined();
    expect(await bringHere(owner, right.id, [photo.id])).toMatchObject({ photos: 1, encounters: 1 });
  });

  it('refuses nothing at all, the same survey, a binned one, and what is another study’s', async () => {
    const [{ proposer, wrong, right, shoot, shownOn }, other] = [await twoSurveys(), await twoSurveys()];
    const [own, foreign] = [await shoot(), await other.shoot()];
    const move = ({ id }, ...photos) =>
      moveToSurvey(proposer, id, { photoIds: photos.map((photo) => photo.id) });
    await expect(move(right)).rejects.toThrow('Choose what to move');
    await expect(move(wrong, own)).rejects.toThrow('on this survey already');
    await expect(move(other.right, own)).rejects.toThrow('not in the study');
    await expect(move(right, own, foreign)).rejects.toThrow('not in the study');
    await moveToBin(proposer, 'survey', right.id);
    await expect(move(right, own)).rejects.toThrow('not in the study');
    expect(await shownOn(wrong)).toEqual([own.id]);
  });

  it.each([
    ['changed what followed', ({ reviewer }, { id }) => recordObservations(reviewer, id, { site: 'Ledge' })],
    ['grouped a photo', ({ reviewer, group, right }, _, loose) => group([loose.finId], reviewer, right.date)],
    [
      'added a photo to it',
      async ({ reviewer, shoot, right }, { id }) =>
        putIn(reviewer, id, [(await shoot({ surveyId: right.id })).finId]),
    ],
    [
      'corrected the old survey',
      ({ reviewer, wrong }) => updateSurvey(reviewer, wrong.id, { date: '2024-09-02' }),
    ],
    [
      'moved a photo on',
      ({ reviewer, survey }, _, loose) => moveToSurvey(reviewer, survey.id, { photoIds: [loose.id] }),
    ],
  ])('is not undone once a colleague has %s', async (_, interfere) => {
    const made = await twoSurveys();
    const { proposer, wrong, right, shoot, group, shownOn } = made;
    const [grouped, loose] = [await shoot(), await shoot()];
    const encounter = await group([grouped.finId]);
    await moveToSurvey(proposer, right.id, { photoIds: [grouped.id, loose.id] });
    await interfere(made, encounter, loose);
    await expect(undoLast(proposer)).rejects.toThrow('changed again since');
    expect(await shownOn(wrong)).toEqual([]);
  });

  it('brings the emptied survey out of the bin when it is undone', async () => {
    const { study, proposer, reviewer, wrong, right, shoot } = await twoSurveys();
    await moveToSurvey(proposer, right.id, { photoIds: [(await shoot()).id] });
    await moveToBin(reviewer, 'survey', wrong.id);
    await undoLast(proposer);
    expect(await findSurvey(study.id, wrong.id)).not.toBeNull();
  });
});

describe('a photo that is sent again', () => {
  it('is found in the bin, comes out on the new survey, and goes back by undo', async () => {
    const { owner, wrong, right, shoot, shownOn } = await twoSurveys();
    const photo = await shoot();
    const survey = { id: wrong.id, date: wrong.date };
    expect(await whereElse(owner, photo.id, wrong.id)).toBeUndefined();
    expect(await whereElse(owner, photo.id, right.id)).toEqual({ survey, inBin: false });
    await binWholePhotos(owner, [photo.id]);
    expect(await whereElse(owner, photo.id, wrong.id)).toEqual({ survey, inBin: true });

    await bringHere(owner, right.id, [photo.id]);
    expect(await shownOn(right)).toEqual([photo.id]);
    await undoLast(owner);
    expect(await whereElse(owner, photo.id, right.id)).toEqual({ survey, inBin: true });
    await bringHere(owner, wrong.id, [photo.id]);
    expect(await shownOn(wrong)).toEqual([photo.id]);
  });

  it('takes along the encounter that was binned with it, which is then restored on the new survey', async () => {
    const { owner, right, shoot, group } = await twoSurveys();
    const photo = await shoot();
    const encounter = await group([photo.finId]);
    await moveToBin(owner, 'encounter', encounter.id);
    await bringHere(owner, right.id, [photo.id]);
    await restore(owner, 'encounter', encounter.id);
    expect(await reread(encounter)).toMatchObject({ surveyId: right.id, date: right.date, site: 'Cove' });
  });

  it('is a contributor’s to move only between their own trips, until the team has worked on it', async () => {
    const { study, proposer, third, right, shoot, group } = await twoSurveys();
    await db().membership.create({ data: { ...third, role: 'contributor' } });
    const guest = await memberOf(study.id, third.userId);
    const [from, to] = [
      await createSurvey(guest, { date: '2024-09-02' }),
      await createSurvey(guest, { date: '2024-09-03' }),
    ];
    const own = { surveyId: from.id, uploadedById: guest.accountId };
    const [free, grouped, binned] = [await shoot(own), await shoot(own), await shoot(own)];
    const [teams, movedByTeam] = [
      await shoot({ surveyId: from.id }),
      await shoot({ ...own, surveyId: right.id }),
    ];
    await group([grouped.finId]);
    await binPhotos(proposer, binned.finIds);

    for (const { id } of [grouped, binned, teams, movedByTeam]) {
      expect(await whereElse(guest, id, to.id)).toBeUndefined();
      await expect(bringHere(guest, to.id, [free.id, id])).rejects.toThrow('only your own');
    }
    await expect(bringHere(guest, right.id, [free.id])).rejects.toThrow('only your own');
    expect(await bringHere(guest, to.id, [free.id])).toMatchObject({ photos: 1 });
  });
});

describe('adding a photo to an encounter', () => {
  it('takes those that wait on its survey or on none, and undoes as one', async () => {
    const { study, proposer, right, shoot, group } = await twoSurveys();
    const encounter = await group([(await shoot()).finId]);
    const [near, imported, away] = [
      await shoot(),
      await shoot({ surveyId: null }),
      await shoot({ surveyId: right.id }),
    ];
    expect(await finsOfferedTo(study.id, encounter)).toMatchObject({
      onSurvey: [{ id: near.finId }],
      withoutSurvey: [{ id: imported.finId }],
    });
    const size = () => db().fin.count({ where: { encounterId: encounter.id } });
    await expect(putIn(proposer, encounter.id, [near.finId, away.finId])).rejects.toThrow('Reload');
    await putIn(proposer, encounter.id, [near.finId, imported.finId]);
    expect(await size()).toBe(3);
    expect(await undoLast(proposer)).toBe('added a photo to an encounter (fin.jpg), and 1 more');
    expect(await size()).toBe(1);
  });

  it('refuses while it is in review, and a second fin of one photo for the same individual', async () => {
    const { proposer, survey, shoot, meet, agree, identify } = await twoSurveys();
    const [first, second] = [await meet(1), await meet(1)];
    const { finIds } = await shoot({ animals: 2, surveyId: survey.id, tracing: 'done' });
    const proposal = await propose(proposer, first.id, { kind: 'new' });
    await expect(putIn(proposer, first.id, [finIds[0]])).rejects.toThrow('in review');
    await agree(proposal);
    await identify(second, { kind: 'individual', id: (await reread(first)).individualId });
    await expect(putIn(proposer, first.id, finIds)).rejects.toThrow('two animals');
    await putIn(proposer, first.id, [finIds[0]]);
    await expect(putIn(proposer, second.id, [finIds[1]])).rejects.toThrow('two animals');
  });
});

describe('a photo in the bin', () => {
  it('is in no list and no count, unless one of its fins is kept', async () => {
    const { study, owner, wrong, shoot } = await twoSurveys();
    const [binned, halfBinned] = [await shoot(), await shoot({ animals: 2 })];
    const counts = async () => ({
      page: (await photosOfSurvey(study.id, wrong.id)).length,
      moving: (await contentsOf(study.id, wrong.id)).photos.length,
      surveys: (await findSurvey(study.id, wrong.id))._count.photos,
      api: (await surveysOpenTo(owner, { id: wrong.id }))[0].photos,
      own: (await ownPhotos(owner, wrong.id)).length,
      clock: (await uploadsOf(study.id, wrong.id))[0].photos,
      totals: (await totalsOf(study.id)).photos,
      tracing: (await workloadOf(owner)).tracing,
    });
    const everywhere = async (amount) => {
      for (const [place, found] of Object.entries(await counts())) expect(found, place).toBe(amount);
    };
    await binPhotos(owner, [binned.finId, halfBinned.finId]);
    await everywhere(1);
    await restorePhotos(owner, [binned.finId]);
    await everywhere(2);
    await undoLast(owner);
    await everywhere(1);
    await undoLast(owner);
    expect(await db().fin.count({ where: { photo: { studyId: study.id }, setAside: true } })).toBe(0);
  });

  it('is not put there from under its encounter', async () => {
    const { owner, shoot, group } = await twoSurveys();
    const photo = await shoot();
    await group([photo.finId]);
    await expect(binWholePhotos(owner, [photo.id])).rejects.toThrow('fin.jpg is in encounter 1');
  });
});
