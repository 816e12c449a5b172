// One Finmark for all the tests of a worker, and a study in it for each, which the test fills through lib/.
import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { memberOf } from '@/lib/catalogue/access/members';
import { createStudy } from '@/lib/catalogue/study/studies';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { db } from '@/lib/platform/database/client';
import { openInstallation } from '@/lib/platform/installation';
import { addPerson, join } from '@/test/access/study';
import { serve } from '@/test/command';
import { importInto, writeFiles } from '@/test/importing';
import { expect, test as base } from './fixtures';
import { addTracedPhoto } from './photos';
import { signIn } from './steps';

export { expect };

/** Their browsers stay signed in, so a test that changes an account makes one of its own. */
const TEAM = ['Owner', 'Colleague', 'Third'];

export const newAddress = () => `${randomUUID()}@example.org`;

function sheetOf(rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))].filter((column) => column !== 'animal');
  return [columns, ...rows.map((row) => columns.map((column) => row[column]))].map((cells) => cells.join());
}

/** Imports the rows as encounters 1, 2, 3 and so on. One with an `animal` gets a traced photo of it. */
async function importSightings({ name, owner }, folder, rows) {
  await writeFiles(folder, { 'sightings.csv': sheetOf(rows) });
  const { importId } = await importInto(name, path.join(folder, 'sightings.csv'));
  const encounters = await db().encounter.findMany({ where: { importId }, orderBy: { number: 'asc' } });
  for (const [index, { animal }] of rows.entries()) {
    const shot = { name: `photo-${index + 1}.jpg`, animal, seed: 500 + index };
    if (animal) encounters[index].fin = await addTracedPhoto(owner, { importId }, shot, encounters[index].id);
  }
  return encounters;
}

/** A survey with traced photos that wait to be scored and sorted. */
async function addSurvey({ owner }, date, shots = []) {
  const survey = await createSurvey(owner, { date });
  const fins = [];
  for (const [index, shot] of shots.entries()) {
    const whole = { name: `photo-${index + 1}.jpg`, seed: 500 + index, ...shot };
    fins.push(await addTracedPhoto(owner, { surveyId: survey.id }, whole));
  }
  return { ...survey, fins };
}

const browserOf =
  (name) =>
  async ({ installation, newPerson, study }, provide) => {
    const { url, sessionOf } = installation;
    await provide(await newPerson({ baseURL: `${url}${study.path}/`, storageState: await sessionOf(name) }));
  };

export const test = base.extend({
  preset: ['white-shark', { option: true }],
  timezone: ['UTC', { option: true }],

  installation: [
    async ({ browser }, provide) => {
      const folder = await mkdtemp(path.join(tmpdir(), 'finmark-e2e-'));
      const data = path.join(folder, 'data');
      const server = await serve(data);
      delete process.env.DATABASE_URL;
      const close = await openInstallation(data);
      const [accounts, sessions] = [{}, {}];
      for (const name of TEAM) accounts[name] = await addPerson(name, `${name}@example.org`);

      async function startSession(name) {
        const page = await browser.newPage({ baseURL: server.url });
        await signIn(page, accounts[name].email);
        return page
          .context()
          .storageState()
          .finally(() => page.close());
      }
      const sessionOf = (name) => (sessions[name] ??= startSession(name));
      await provide({ url: server.url, data, complaints: server.complaints, accounts, sessionOf });

      await close();
      expect(await server.stop()).toBe(0);
      await rm(folder, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],

  // A test that fails takes its worker with it, so a complaint is this test's.
  app: async ({ installation: { url, data, complaints } }, provide) => {
    await provide({ url, data });
    expect(complaints()).toBe('');
  },

  /** Its `owner`, `colleague` and `third` are actors for lib/. */
  study: async ({ installation: { accounts }, folder, preset, timezone }, provide) => {
    const name = `Study ${randomUUID().slice(0, 8)}`;
    const { id } = await createStudy(accounts.Owner.id, { name, preset, timezone });
    const study = {
      id,
      name,
      path: `/studies/${id}`,
      owner: await memberOf(id, accounts.Owner.id),
      colleague: await join(id, accounts.Colleague, 'researcher'),
      third: await join(id, accounts.Third, 'researcher'),
      importSightings: (rows) => importSightings(study, folder, rows),
      addSurvey: (date, shots) => addSurvey(study, date, shots),
    };
    await provide(study);
  },

  // The owner's browser and the researchers'. An address without a leading slash lies within the study.
  page: browserOf('Owner'),
  colleague: browserOf('Colleague'),
  third: browserOf('Third'),
});
