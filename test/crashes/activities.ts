// What people may be doing when something dies. Each activity prepares a piece of work, and returns how to
// `perform` it and how to `check` afterwards that what was acknowledged is there and nothing is half done.
import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { changeStudy } from '@/lib/catalogue/change';
import { takeEncounterNumbers } from '@/lib/catalogue/encounters/encounters';
import { addIndividual } from '@/lib/catalogue/identity/join';
import { propose } from '@/lib/catalogue/identity/propose';
import { commitDraft, createDraft, previewDraft } from '@/lib/exchange/importing/drafts';
import { stageFile } from '@/lib/exchange/importing/staging';
import { db } from '@/lib/platform/database/client';
import { sha256Of } from '@/lib/platform/photo-store';
import { snapshot, writeFiles } from '../importing';
import { eventually } from '../installation';
import { activeJobs, callAction, newPhoto, untraced } from './site';

const several = (count, make) => Promise.all(Array.from({ length: count }, make));
const ROWS = 300;

async function upload(site) {
  const [photos, acknowledged] = [await several(3, () => newPhoto()), []];
  return {
    async perform() {
      for (const bytes of photos) {
        const response = await site.team.upload(site.app.url, bytes);
        expect(response.status).toBe(201);
        acknowledged.push({ ...(await response.json()), sha256: sha256Of(bytes) });
      }
    },
    async check() {
      for (const { photoId, sha256 } of acknowledged) {
        const headers = { cookie: site.team.cookie };
        const response = await fetch(`${site.app.url}/api/photos/${photoId}/original`, { headers });
        expect(sha256Of(Buffer.from(await response.arrayBuffer()))).toBe(sha256);
      }
    },
  };
}

async function tracing(site) {
  const { perform, check } = await upload(site);
  // Held back, so that the worker has all three before it when the clock starts.
  await site.worker.stop();
  await perform();
  await site.startWhatIsDown();
  return { perform: () => eventually(untraced).toBe(0), check };
}

async function sheet() {
  const site = randomUUID();
  const rows = Array.from(
    { length: ROWS },
    (_, row) => `${site}-${row % 50},2023-0${1 + (row % 7)}-15,${site},${row < 2 ? `${row}.jpg` : ''}`,
  );
  const files = {
    'sheet.csv': Buffer.from(['individual,date,site,file', ...rows].join('\n')),
    // An import knows a photo by its pixels, so these have to differ.
    ...{ '0.jpg': await snapshot(), '1.jpg': await snapshot() },
  };
  const imported = async () => [
    await db().encounter.count({ where: { site } }),
    await db().individual.count({ where: { code: { startsWith: site, mode: 'insensitive' } } }),
    await db().photo.count({ where: { sha256: { in: Object.values(files).map(sha256Of) } } }),
  ];
  return { name: site, files, imported, whole: [ROWS, 50, 2] };
}

async function importByCommand(site) {
  const { name, files, imported, whole } = await sheet();
  const folder = await writeFiles(site.inScratch(name), files);
  const run = () => site.launchCommand(['import', `${folder}/sheet.csv`, '--study', 'Bay']);
  let code;
  const { exited, complaints } = run();
  // The clock starts when it has the database open and says what it is doing.
  await eventually(complaints).not.toBe('');
  return {
    perform: async () => expect((code = await exited)).toBe(0),
    async check() {
      expect(code === 0 ? [whole] : [whole, [0, 0, 0]]).toContainEqual(await imported());
      if (code !== 0) expect(await run().exited).toBe(0);
      expect(await imported()).toEqual(whole);
    },
  };
}

async function importByJob({ team }) {
  const [{ files, imported, whole }, id] = [await sheet(), await createDraft(team.owner)];
  const draft = () => db().import.findUnique({ where: { id } });
  for (const [name, bytes] of Object.entries(files)) await stageFile(team.owner, id, name, [bytes]);
  await previewDraft(team.owner, id);
  await eventually(draft).toMatchObject({ state: 'draft' });
  await commitDraft(team.owner, id, (await draft()).revision);
  await eventually(
    async () => (await activeJobs('run-import')).length > 0 || (await draft()).state === 'done',
  ).toBe(true);
  const finish = () => eventually(draft).toMatchObject({ state: 'done' });
  return { perform: finish, check: () => finish().then(async () => expect(await imported()).toEqual(whole)) };
}

/** Encounters without photos, all of one new individual or of none. */
function meet({ owner }, count, isIdentified) {
  return changeStudy(owner, async (change) => {
    const individualId = isIdentified ? (await addIndividual(change)).id : null;
    const first = await takeEncounterNumbers(change, count);
    const data = Array.from({ length: count }, (_, index) => ({
      ...{ studyId: owner.studyId, individualId, number: first + index, date: '2024-09-14' },
    }));
    return change.tx.encounter.createManyAndReturn({ data });
  });
}

async function outcomeOf({ id, encounters }) {
  const { status, reviews, disputed } = await db().proposal.findUnique({
    where: { id },
    include: { reviews: true, disputed: true },
  });
  const moved = await db().encounter.findMany({
    where: { id: { in: encounters.map((encounter) => encounter.id) } },
  });
  return {
    status,
    reviews: reviews.length,
    events: await db().auditEvent.count({
      where: { subjectId: encounters[0].id, action: 'proposal.confirmed' },
    }),
    owners: [...new Set(moved.map(({ individualId }) => individualId))],
    mergedInto: disputed?.mergedIntoId ?? null,
  };
}

const deciding = (isMerge) => async (site) => {
  const { team } = site;
  const proposals = await several(6, async () => {
    const [[{ individualId }], encounters] = [
      await meet(team, 1, true),
      await meet(team, isMerge ? 20 : 1, isMerge),
    ];
    const disputedId = encounters[0].individualId;
    const identity = { kind: isMerge ? 'merge' : 'individual', id: individualId };
    return { ...(await propose(team.colleague, encounters[0].id, identity, { disputedId })), encounters };
  });
  const acknowledged = new Set();
  async function confirm({ id }) {
    const args = [team.studyId, id, { stamp: null, reviews: 0 }];
    const response = await callAction(
      site.app.url,
      `/studies/${team.studyId}/review/${id}`,
      'confirmProposal',
      args,
      team.cookie,
    );
    await response.body?.cancel();
    if (response.headers.has('x-action-redirect')) acknowledged.add(id);
  }
  return {
    async perform() {
      await Promise.allSettled(proposals.map(confirm));
      expect(acknowledged.size).toBe(proposals.length);
    },
    async check() {
      for (const proposal of proposals) {
        const { id, individualId, disputedId } = proposal;
        const done = {
          status: 'confirmed',
          reviews: 1,
          events: 1,
          owners: [individualId],
          mergedInto: disputedId && individualId,
        };
        const untouched = {
          status: 'pending',
          reviews: 0,
          events: 0,
          owners: [disputedId],
          mergedInto: null,
        };
        expect(acknowledged.has(id) ? [done] : [done, untouched]).toContainEqual(await outcomeOf(proposal));
      }
    },
  };
};

/** With the process that does the work. */
export const ACTIVITIES = [
  { name: 'an upload', prepare: upload, doer: 'the app' },
  { name: 'tracing', prepare: tracing, doer: 'the worker' },
  { name: 'merging', prepare: deciding(true), doer: 'the app' },
  { name: 'an import by the page', prepare: importByJob, doer: 'the worker' },
  { name: 'confirming', prepare: deciding(false), doer: 'the app' },
  { name: 'an import by the command', prepare: importByCommand, doer: 'the command' },
];
