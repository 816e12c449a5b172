import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import Papa from 'papaparse';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { groupBy } from '@/lib/collections';
import { openArchive } from '@/lib/platform/backup/archive';
import { db } from '@/lib/platform/database/client';
import { openInstallation } from '@/lib/platform/installation';
import { finmark } from '@/test/command';
import { scratchFolder } from '@/test/installation';
import { newStudy } from '@/test/study';
import { updateSurvey } from '../surveys/surveys';
import { auditLogOf, describeEvents } from './audit-log';
import { OLDEST_FIRST } from './order';
import { parseEvent } from './stored';
import { undoLast } from './undo';

const RELEASE = 'test/reference/0.1.0-full/study.backup';
const inScratch = scratchFolder();
let close;

beforeAll(async () => {
  delete process.env.DATABASE_URL;
  expect(await finmark(['restore', RELEASE, '--data', inScratch('data')])).toMatchObject({ code: 0 });
  close = await openInstallation(inScratch('data'));
});
afterAll(() => close());

describe('the events of version 0.1.0', () => {
  let events;
  beforeAll(async () => {
    events = await db().auditEvent.findMany({ orderBy: OLDEST_FIRST });
  });

  it('are numbered within each study in the order that they had', async () => {
    const archive = await openArchive(RELEASE);
    const csv = await text(await archive.read('database/AuditEvent.csv')).finally(archive.close);
    const released = groupBy(Papa.parse(csv.trim(), { header: true }).data, ({ studyId }) => studyId);
    expect(released.size).toBe(2);
    for (const [studyId, rows] of released) {
      const ids = rows.map(({ id }) => id).sort();
      const own = events.filter((event) => event.studyId === studyId);
      expect(own).toMatchObject(ids.map((id, index) => ({ id, logicalTime: index + 1 })));
    }
    expect(new Set(events.map(({ installationId }) => installationId)).size).toBe(1);
  });

  it('are all read and worded', async () => {
    expect(new Set(events.map(({ action }) => action)).size).toBe(70);
    expect(events.filter((event) => !parseEvent(event))).toEqual([]);
    for (const own of groupBy(events, ({ studyId }) => studyId).values())
      for (const what of await describeEvents(db(), own, 'named'))
        expect(what).not.toMatch(/^$|damaged|undefined|NaN|\[object|[a-z]\.[a-z]+ed\b/);
  });

  it('are undone, back to one that the release could not undo either', async () => {
    const { id: userId } = await db().user.findUnique({ where: { email: 'researcher@example.org' } });
    const researcher = { userId, studyId: events.findLast((event) => event.userId === userId).studyId };
    const changes = JSON.parse(await readFile(path.join(path.dirname(RELEASE), 'undoing.json'), 'utf8'));
    for (const { change } of changes) await expect(undoLast(researcher), change).resolves.toMatch(/\w/);
    await expect(undoLast(researcher)).rejects.toThrow('to a cartoon');
  });
});

it('reads what a cartoon’s step kept for undo in its first version', () => {
  const undo = { before: null, lostGroup: 'notch@apex' };
  const details = { side: 'left', attributes: [], removed: true, revision: 3 };
  const row = { action: 'cartoon.drawn', version: 1, details: { ...details, undo: { ...undo, version: 1 } } };
  expect(parseEvent(row).details).toEqual({ ...details, undo });
});

describe('an event that cannot be read', () => {
  it.each([
    ['an unknown action', { action: 'survey.teleported' }],
    ['the action “constructor”', { action: 'constructor' }],
    ['a newer version', { version: 2 }],
    ['details of another form', { details: { before: 1 } }],
    ['details that are no object', { details: 'boat' }],
  ])('with %s has a line of its own, stops undo, and hinders no later change', async (_, data) => {
    const { survey, proposer } = await newStudy();
    await updateSurvey(proposer, survey.id, { boat: 'Petrel' });
    await db().auditEvent.updateMany({ where: { subjectId: survey.id, action: 'survey.changed' }, data });
    await updateSurvey(proposer, survey.id, { date: '2024-09-15' });
    expect((await auditLogOf(proposer, [survey.id], 'unnamed')).map(({ what }) => what)).toEqual([
      'changed date from “2024-09-14” to “2024-09-15”',
      'made a change whose record is damaged or from a newer Finmark',
      'created the survey',
    ]);
    await undoLast(proposer);
    await expect(undoLast(proposer)).rejects.toThrow('damaged or from a newer Finmark');
  });

  it('keeps the change that it followed from being half undone', async () => {
    const { survey, proposer, meet } = await newStudy();
    const { id } = await meet(1);
    await updateSurvey(proposer, survey.id, { date: '2024-09-15' });
    await db().auditEvent.updateMany({
      where: { subjectId: id, action: 'encounter.changed' },
      data: { details: {} },
    });
    await expect(undoLast(proposer)).rejects.toThrow('damaged or from a newer Finmark');
    expect(await db().survey.findUnique({ where: { id: survey.id } })).toMatchObject({ date: '2024-09-15' });
  });
});
