// Writes test/reference/VERSION.backup, a small rendered study, and beside it the histories that were simulated.
// Run it for a release. A released backup is never written again: every later Finmark has to restore it.
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { moveToBin } from '@/lib/catalogue/study/bin';
import { changeStudy } from '@/lib/catalogue/change';
import { STAND_INS } from '@/lib/catalogue/access/stand-ins';
import { gradeEncounter } from '@/lib/catalogue/encounters/encounters';
import { createEncounters } from '@/lib/catalogue/encounters/sorting';
import { propose, type ProposedIdentity } from '@/lib/catalogue/identity/propose';
import { confirm } from '@/lib/catalogue/identity/review';
import { catalogueStamp } from '@/lib/catalogue/matching/gallery';
import { addPhoto, receivePhoto } from '@/lib/catalogue/photos/photos';
import { scoreFin } from '@/lib/catalogue/photos/quality';
import { createStudy } from '@/lib/catalogue/study/studies';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { Random } from '@/lib/numerics/random';
import { writeBackup } from '@/lib/platform/backup/write';
import { db } from '@/lib/platform/database/client';
import { openInstallation } from '@/lib/platform/installation';
import { runInThread } from '@/lib/platform/threads/pool';
import { randomFin } from '@/lib/simulation/fins/identity';

const YEARS = [2021, 2022, 2023, 2024];
/** Each animal's years. The first is taken for a newcomer in its last, and merged afterwards. */
const TRUTH = ['1101', '1010', '0110', '0001'];

async function buildStudy(): Promise<Record<string, string>> {
  await db().user.createMany({ data: Object.values(STAND_INS) });
  const { id: studyId } = await createStudy(null, {
    name: 'Reference',
    preset: 'white-shark',
    timezone: 'UTC',
  });
  const [team, reviewer] = [STAND_INS.fieldTeam, STAND_INS.secondReviewer].map(({ id }) => ({
    studyId,
    userId: id,
  }));
  const surveys: { id: string; date: string }[] = [];
  for (const year of YEARS) surveys.push(await createSurvey(team, { date: `${year}-10-01` }));
  const random = new Random(1);
  const fins = TRUTH.map(() => randomFin(random, { notches: 16, falcate: false }));

  async function meet(animal: number, year: number): Promise<string> {
    const { id: surveyId, date } = surveys[year];
    const shot = {
      fin: fins[animal],
      seed: random.seed(),
      conditions: 'good' as const,
      takenAt: `${date}T10:00:00`,
    };
    const { jpeg, truth } = await runInThread('simulatePhoto', { shot, withTruth: true });
    const received = await receivePhoto(jpeg, `simulated-${date}-${animal}.jpg`);
    const { photo } = await changeStudy(team, (change) =>
      addPhoto(change, received, { surveyId }, { truth }),
    );
    const fin = await db().fin.findFirstOrThrow({ where: { photoId: photo.id } });
    await scoreFin(team, fin.id, { angle: 2, size: 2, focus: 2, contrast: 2 });
    const [{ id }] = await createEncounters(team, [{ finIds: [fin.id], date }]);
    await gradeEncounter(team, id, 'A1');
    return id;
  }
  async function identify(
    encounterId: string,
    identity: ProposedIdentity,
    disputedId?: string,
  ): Promise<string> {
    const { id } = await propose(team, encounterId, identity, { disputedId });
    return (await confirm(reviewer, id, { stamp: await catalogueStamp(db(), studyId), reviews: 0 })).id;
  }

  const ids: string[] = [];
  for (const [animal, history] of TRUTH.entries()) {
    for (const year of [...YEARS.keys()].filter((index) => history[index] === '1')) {
      const [encounterId, id] = [await meet(animal, year), ids.at(animal)];
      if (!id) ids.push(await identify(encounterId, { kind: 'new' }));
      else if (animal > 0 || year < YEARS.length - 1) await identify(encounterId, { kind: 'individual', id });
      else await identify(encounterId, { kind: 'merge', id }, await identify(encounterId, { kind: 'new' }));
    }
  }
  // Neither of these counts: one is in the bin, and nobody has confirmed the other.
  const binned = await meet(1, 1);
  await identify(binned, { kind: 'individual', id: ids[1] });
  await moveToBin(team, 'encounter', binned);
  await propose(team, await meet(2, 3), { kind: 'individual', id: ids[2] });

  const individuals = await db().individual.findMany({
    where: { id: { in: ids } },
    orderBy: { code: 'asc' },
  });
  return Object.fromEntries(individuals.map(({ id, code }) => [code, TRUTH[ids.indexOf(id)]]));
}

const { version } = JSON.parse(await readFile('package.json', 'utf8')) as { version: string };
const stem = `test/reference/${version}`;
if (existsSync(`${stem}.backup`))
  throw new Error(`${stem}.backup exists. Raise the version, or delete it if it was never released.`);
const folder = await mkdtemp(path.join(tmpdir(), 'finmark-'));
delete process.env.DATABASE_URL;
const close = await openInstallation(folder);
try {
  const histories = await buildStudy();
  const { photos } = await writeBackup(`${stem}.backup`, { withFiles: true });
  await writeFile(`${stem}.json`, `${JSON.stringify({ photos, histories }, null, 2)}\n`);
  console.log(`Wrote ${stem}.backup and ${stem}.json.`);
} finally {
  await close();
  await rm(folder, { recursive: true });
}
