// What an owner can do to a study as a whole: rename, archive and delete it.
import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { takeSnapshot } from '@/lib/platform/backup/snapshots';
import type { Transaction } from '@/lib/platform/database/client';
import { changeAsOwner } from '../access/team';
import { refuseIfArchived, type Person } from '../change';
import { clearStaging } from '@/lib/platform/staging';
import { parseInput } from '../input';
import { studyOf } from '../rows';
import { requireFreeName, studyName } from './studies';

const isSameName = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();

/** The old name goes on leading here: a script that imports by it would otherwise start a second study. */
export async function renameStudy(owner: Person, input: unknown): Promise<void> {
  const name = parseInput(studyName, input);
  await changeAsOwner(owner, async (change) => {
    const { tx, record } = change;
    const study = await studyOf(change);
    if (name === study.name) return;
    await refuseIfArchived(tx, study.id);
    await requireFreeName(tx, name, study.id);
    const formerNames = [...study.formerNames, study.name].filter((former) => !isSameName(former, name));
    await tx.study.update({ where: { id: study.id }, data: { name, formerNames } });
    await record('study.renamed', study.id, { before: study.name, after: name });
  });
}

/** Frees it for another study. */
export function forgetName(owner: Person, name: string): Promise<void> {
  return changeAsOwner(owner, async (change) => {
    const { id, formerNames } = await studyOf(change);
    if (!formerNames.includes(name)) return;
    const data = { formerNames: formerNames.filter((former) => former !== name) };
    await change.tx.study.update({ where: { id }, data });
    await change.record('study.name-forgotten', id, { name });
  });
}

export function setArchived(owner: Person, archived: boolean): Promise<void> {
  return changeAsOwner(owner, async (change) => {
    const { id, archivedAt } = await studyOf(change);
    if (archived === (archivedAt !== null)) return;
    await change.tx.study.update({ where: { id }, data: { archivedAt: archived ? new Date() : null } });
    await change.record(archived ? 'study.archived' : 'study.reopened', id);
  });
}

/** The database takes all that the study owns with it. The demos share their stand-ins, who go with the last. */
export async function deleteRows(tx: Transaction, studyId: string): Promise<void> {
  await tx.study.deleteMany({ where: { id: studyId } });
  if ((await tx.simulation.count()) === 0) await tx.user.deleteMany({ where: { standIn: true } });
}

/**
 * Returns the path of the snapshot that still has the study. No photo's file is removed: snapshots hold none,
 * and other studies may share them.
 */
export async function deleteStudy(owner: Person, input: unknown): Promise<string> {
  const typed = parseInput(z.string().trim().normalize('NFC').default(''), input);
  const { snapshot, imports } = await changeAsOwner(owner, async (change) => {
    const { id: studyId, name } = await studyOf(change);
    if (typed !== name)
      throw new InputError(`Nothing was deleted. To delete the study, type its name: ${name}`);
    // Under the study's lock, so that the snapshot has its very last change.
    const snapshot = await takeSnapshot('before-deletion');
    const imports = await change.tx.import.findMany({ where: { studyId }, select: { id: true } });
    await deleteRows(change.tx, studyId);
    return { snapshot, imports };
  });
  for (const { id } of imports) await clearStaging(id);
  return snapshot;
}
