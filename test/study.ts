import { randomUUID } from 'node:crypto';
import { changeStudy } from '@/lib/catalogue/change';
import { createEncounters } from '@/lib/catalogue/encounters/sorting';
import { propose } from '@/lib/catalogue/identity/propose';
import { confirm, doubt } from '@/lib/catalogue/identity/review';
import { catalogueStamp } from '@/lib/catalogue/matching/gallery';
import { addPhoto, receivePhoto } from '@/lib/catalogue/photos/photos';
import { createStudy } from '@/lib/catalogue/study/studies';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { db } from '@/lib/platform/database/client';
import { runInThread } from '@/lib/platform/threads/pool';
import { photograph } from './photos';

const addUser = (name) => db().user.create({ data: { name, email: `${randomUUID()}@example.org` } });

/** A white shark study with three people, and shorthand for their work. */
export async function newStudy(preset = 'white-shark') {
  const users = [await addUser('Proposer'), await addUser('Reviewer'), await addUser('Third')];
  const study = await createStudy(users[0].id, {
    name: randomUUID(),
    preset,
    timezone: 'UTC',
  });
  const [proposer, reviewer, third] = users.map(({ id }) => ({ studyId: study.id, userId: id }));
  const survey = await createSurvey(proposer, { date: '2024-09-14' });

  const group = async (finId, date = survey.date) =>
    (await createEncounters(proposer, [{ finIds: [finId], date }]))[0];

  /** The fin in a new photo of a rendered animal, which needs no tracing. */
  async function shoot(animal, { takenAt, surveyId = survey.id } = {}) {
    const { jpeg, image, trace } = await photograph(animal, { takenAt });
    const truth = { trace, signature: await runInThread('describeTrace', { image, trace }) };
    const received = await receivePhoto(jpeg, `animal-${animal}.jpg`);
    const { photo } = await changeStudy(proposer, (change) =>
      addPhoto(change, received, { surveyId }, { truth }),
    );
    return db().fin.findFirstOrThrow({ where: { photoId: photo.id } });
  }

  /** An encounter with one such photo. */
  async function meet(animal, date) {
    const fin = await shoot(animal);
    return { ...(await group(fin.id, date)), fin };
  }

  /** What a page drawn just now would have shown. */
  const seen = async (proposal) => ({
    stamp: await catalogueStamp(db(), study.id),
    reviews: await db().review.count({ where: { proposalId: proposal.id } }),
  });
  const agree = async (proposal, by = reviewer) => confirm(by, proposal.id, await seen(proposal));
  const disagree = async (proposal, verdict, by = reviewer) =>
    doubt(by, proposal.id, verdict, await seen(proposal));
  const identify = async (encounter, identity = { kind: 'new' }) =>
    agree(await propose(proposer, encounter.id, identity));
  const codeOf = async ({ id }) =>
    (await db().encounter.findUnique({ where: { id }, include: { individual: true } })).individual?.code ??
    null;

  /** A new individual, confirmed in one encounter for each of `dates`. */
  async function know(animal, dates = [survey.date]) {
    const encounters = [];
    let individual;
    for (const date of dates) {
      encounters.push(await meet(animal, date));
      individual = await identify(encounters.at(-1), individual);
    }
    return { id: individual.id, encounters };
  }
  return {
    study,
    survey,
    proposer,
    reviewer,
    third,
    shoot,
    group,
    meet,
    seen,
    agree,
    disagree,
    identify,
    know,
    codeOf,
  };
}
