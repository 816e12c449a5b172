import { describe, expect, it } from 'vitest';
import { startDrawing } from '@/lib/marks/cartoon/outline';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { findCartoon, saveCartoon } from '../encounters/cartoons';
import { changeStudy } from '../change';
import { chooseMainMark } from '../encounters/encounters';
import { loadTrace } from '../fins/stored-trace';
import { auditLogOf } from './audit-log';
import { acceptTrace, addFin, correctTrace } from '../fins/trace-corrections';
import { undoLast } from './undo';

withOwnInstallation();

describe('undoing a cartoon', () => {
  const PLAIN = startDrawing('left', null);
  const notch = { kind: 'stamp', mark: 'notch', at: PLAIN.outline.trailing.at(-3), radius: 20, turn: 0 };
  const NOTCHED = { ...PLAIN, elements: [...PLAIN.elements, notch] };

  async function notched() {
    const team = await newStudy();
    const { id } = await team.meet(1);
    const draw = (by, drawing, revision) => saveCartoon(by, id, { side: 'left', drawing, revision });
    const revision = await draw(team.proposer, NOTCHED, await draw(team.proposer, PLAIN, 0));
    const marks = () =>
      db().encounter.findUnique({ where: { id }, select: { markGroup: true, cartoons: true } });
    return { ...team, id, draw, revision, marks, mark: (await marks()).cartoons[0].attributes[0] };
  }

  it('brings back a removed one with its marks and group, then goes back step by step', async () => {
    const { proposer, id, draw, revision, marks, mark } = await notched();
    await chooseMainMark(proposer, id, mark);
    const before = await marks();
    await draw(proposer, null, revision);
    expect(await marks()).toEqual({ markGroup: null, cartoons: [] });
    expect(await undoLast(proposer)).toBe('removed the left cartoon (encounter 1)');
    expect(await marks()).toEqual(before);
    await undoLast(proposer);
    expect(await undoLast(proposer)).toBe('drew the left cartoon (encounter 1)');
    expect((await findCartoon(id, 'left')).drawing).toEqual(PLAIN);
    await undoLast(proposer);
    expect(await findCartoon(id, 'left')).toBeNull();
  });

  it('does not give an undone revision to another drawing', async () => {
    const { proposer, draw, revision } = await notched();
    await undoLast(proposer);
    expect(await draw(proposer, PLAIN, revision - 1)).toBe(revision + 1);
  });

  it('leaves what a colleague has drawn or chosen since', async () => {
    const { proposer, reviewer, id, draw, revision, marks, mark } = await notched();
    await chooseMainMark(reviewer, id, mark);
    await expect(undoLast(proposer)).rejects.toThrow('changed again since');
    expect(await marks()).toMatchObject({ markGroup: mark, cartoons: [{ revision }] });
    await draw(reviewer, PLAIN, await draw(proposer, null, revision));
    await expect(undoLast(proposer)).rejects.toThrow('changed again since');
  });
});

describe('undoing a trace', () => {
  const traceOf = (id) =>
    db().fin.findUnique({
      where: { id },
      select: { trace: true, traceSource: true, doubtful: true, signature: true },
    });

  it('takes back “no fin”, a correction and an acceptance', async () => {
    const { proposer, meet } = await newStudy();
    const { fin } = await meet(1);
    await db().fin.update({ where: { id: fin.id }, data: { traceSource: 'automatic', doubtful: true } });
    await acceptTrace(proposer, fin.id);
    await correctTrace(proposer, fin.id, { ...loadTrace(fin.trace), hidden: [[1, 50]] });
    const corrected = await traceOf(fin.id);
    await correctTrace(proposer, fin.id, null);
    await acceptTrace(proposer, fin.id);

    expect(await undoLast(proposer)).toBe('said that there is no fin (animal-1.jpg)');
    expect(await traceOf(fin.id)).toEqual(corrected);
    await undoLast(proposer);
    expect(await traceOf(fin.id)).toMatchObject({
      trace: fin.trace,
      traceSource: 'automatic',
      doubtful: false,
    });
    expect((await traceOf(fin.id)).signature).not.toEqual(corrected.signature);
    await undoLast(proposer);
    expect(await traceOf(fin.id)).toMatchObject({ doubtful: true });
  });

  it('leaves a colleague’s later correction', async () => {
    const { proposer, reviewer, meet } = await newStudy();
    const { fin } = await meet(1);
    await correctTrace(proposer, fin.id, null);
    await correctTrace(reviewer, fin.id, loadTrace(fin.trace));
    await expect(undoLast(proposer)).rejects.toThrow('changed again since');
  });

  it('moves a fin that was added to the bin', async () => {
    const { proposer, meet } = await newStudy();
    const id = await addFin(proposer, (await meet(1)).fin.id, { left: 0, top: 0, width: 60, height: 60 });
    await undoLast(proposer);
    expect(await db().fin.findUnique({ where: { id } })).toMatchObject({ setAside: true });
  });
});

it.each([
  ['cartoon.drawn', { side: 'left', attributes: [] }, 'drew the left cartoon'],
  ['fin.trace-corrected', { before: null }, 'corrected a trace'],
  ['fin.trace-accepted', {}, 'accepted a trace'],
])('reads %s as the first release stored it, and refuses to undo it', async (action, details, wording) => {
  const { proposer, meet } = await newStudy();
  const encounter = await meet(1);
  const { id } = action.startsWith('fin.') ? encounter.fin : encounter;
  await changeStudy(proposer, ({ record }) => record(action, id, details));
  await db().auditEvent.updateMany({ where: { action, subjectId: id }, data: { version: 1 } });
  expect((await auditLogOf(proposer, [id], 'unnamed'))[0].what).toContain(wording);
  await expect(undoLast(proposer)).rejects.toThrow('An earlier Finmark kept too little');
});
