// Real Finmark processes on one folder, and a team that uses them over HTTP as their browsers would.
import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { createFirstAccount } from '@/lib/catalogue/access/accounts';
import { createStudy } from '@/lib/catalogue/study/studies';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { db } from '@/lib/platform/database/client';
import { photograph } from '../photos';

const ACCOUNT = { name: 'Owner', email: 'owner@example.org', password: 'a long enough password' };

/** Calls a server action as a page's script does. */
export async function callAction(url, page, name, args, cookie = '') {
  const { node } = JSON.parse(await readFile('.next/server/server-reference-manifest.json', 'utf8'));
  const [id] = Object.entries(node).find(([, { exportedName }]) => exportedName === name);
  const headers = { 'Next-Action': id, Origin: url, cookie };
  return fetch(url + page, { method: 'POST', headers, body: JSON.stringify(args), redirect: 'manual' });
}

/** Needs `db()` to reach the database that the app at `url` uses. */
export async function newTeam(url) {
  const { id: userId } = await createFirstAccount(ACCOUNT);
  const { id: studyId } = await createStudy(userId, { name: 'Bay', preset: 'other', timezone: 'UTC' });
  const owner = { studyId, userId };
  const colleague = await db().user.create({ data: { name: 'Colleague', email: 'colleague@example.org' } });
  const survey = await createSurvey(owner, { date: '2024-09-14' });
  const signedIn = await callAction(url, '/sign-in', 'signIn', ['$undefined', ACCOUNT]);
  const cookie = signedIn.headers
    .getSetCookie()
    .map((line) => line.split(';')[0])
    .join('; ');

  const upload = (address, body, name = 'fin.jpg') =>
    fetch(`${address}/api/studies/${studyId}/surveys/${survey.id}/photos?name=${name}`, {
      method: 'POST',
      headers: { cookie },
      body,
    });
  return { studyId, owner, colleague: { studyId, userId: colleague.id }, survey, cookie, upload };
}

let rendered;
let copies = 0;

/** The same fin each time, in a file that differs by what follows the picture. */
export async function newPhoto(padding = 0) {
  rendered ??= photograph(1);
  return Buffer.concat([(await rendered).jpeg, Buffer.from(String(++copies)), Buffer.alloc(padding)]);
}

/** Of the embedded server in a data folder: its own process ID, then those of its children. */
export async function postgresProcesses(data) {
  const announcement = await readFile(path.join(data, 'postgres/cluster/postmaster.pid'), 'utf8');
  const [server] = announcement.split('\n');
  const children = execFileSync('pgrep', ['-P', server], { encoding: 'utf8' }).trim().split('\n');
  return [server, ...children].map(Number);
}

/** How many times each photo of the study was recorded as added, and as traced. */
export async function timesWritten(studyId) {
  const [photos, events] = await db().$transaction(
    [db().photo.findMany({ where: { studyId } }), db().auditEvent.findMany({ where: { studyId } })],
    { isolationLevel: 'RepeatableRead' },
  );
  const times = (id, wanted) =>
    events.filter(({ subjectId, action }) => subjectId === id && action === wanted).length;
  return photos.map(({ id, tracing, importId }) => ({
    tracing,
    // An import has one event for all its photos.
    added: importId ? 1 : times(id, 'photo.added'),
    traced: times(id, 'photo.traced'),
  }));
}

export const WRITTEN_ONCE = { tracing: 'done', added: 1, traced: 1 };

export const untraced = () => db().photo.count({ where: { tracing: 'waiting' } });

export const activeJobs = (name) =>
  db().$queryRaw`SELECT id FROM pgboss.job WHERE state = 'active' AND name = ${name}`;
