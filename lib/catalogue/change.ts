import { randomUUID } from 'node:crypto';
import { InputError } from '@/lib/errors';
import { db, type Transaction } from '@/lib/platform/database/client';
import { inWordsIfDiskFull } from '@/lib/platform/disk-space';
import type { Action, Details } from './audit/events';
import { startLogicalClock, type EventOrder } from './audit/order';
import { versionOf } from './audit/stored';

/** Who acts in which study. Every query is scoped by it. The command and jobs act as nobody. */
export interface Actor {
  studyId: string;
  userId: string | null;
}

export interface Person extends Actor {
  userId: string;
}

/** They can be left out if an action has none. */
type DetailsArgument<Of extends Action> =
  Record<string, never> extends Details<Of> ? [Details<Of>?] : [Details<Of>];

export interface Change {
  tx: Transaction;
  actor: Actor;
  /** Writes the audit event that commits with the change. */
  record: <Of extends Action>(
    action: Of,
    subjectId: string,
    ...details: DetailsArgument<Of>
  ) => Promise<void>;
  /** The same for many subjects, in one statement. */
  recordEach: <Of extends Action>(
    action: Of,
    events: { subjectId: string; details: Details<Of> }[],
  ) => Promise<void>;
  /** Goes on with events that undo passes over, such as those of an undoing itself. */
  withoutUndo: (actor: Actor) => Change;
}

function changeOf(
  tx: Transaction,
  actor: Actor,
  nextPlace: () => EventOrder,
  changeId: string | null,
): Change {
  const { studyId, userId } = actor;
  const rowOf = (action: Action, subjectId: string, details: object = {}) => ({
    ...{ studyId, userId, changeId, action, subjectId, details },
    ...nextPlace(),
    version: versionOf(action),
  });
  return {
    tx,
    actor,
    async record(action, subjectId, ...[details]) {
      await tx.auditEvent.create({ data: rowOf(action, subjectId, details), select: { id: true } });
    },
    async recordEach(action, events) {
      const data = events.map(({ subjectId, details }) => rowOf(action, subjectId, details));
      await tx.auditEvent.createMany({ data });
    },
    withoutUndo: (other) => changeOf(tx, other, nextPlace, null),
  };
}

async function beginChange(tx: Transaction, actor: Actor): Promise<Change> {
  return changeOf(tx, actor, await startLogicalClock(tx, actor.studyId), randomUUID());
}

/** Every change asks this. Work that is long, or takes no lock, asks before it begins. */
export async function refuseIfArchived(tx: Transaction, studyId: string): Promise<void> {
  const where = { id: studyId, archivedAt: { not: null } };
  const study = await tx.study.findFirst({ where, select: { name: true } });
  if (study)
    throw new InputError(
      `"${study.name}" is archived, so nothing in it can be changed. Its owner can reopen it in its settings.`,
    );
}

/** Changes to one study take turns, so what a change has checked still holds when it commits. */
export async function lockStudy(tx: Transaction, actor: Actor): Promise<Change> {
  const change = await lockEvenIfArchived(tx, actor);
  await refuseIfArchived(tx, actor.studyId);
  return change;
}

/** For what leaves a study's data as they are, such as who may read them. */
export async function lockEvenIfArchived(tx: Transaction, actor: Actor): Promise<Change> {
  const locked =
    await tx.$executeRaw`UPDATE "Study" SET revision = ${randomUUID()} WHERE id = ${actor.studyId}`;
  if (locked === 0) throw new InputError('This study has been deleted. Go back to your studies.');
  return beginChange(tx, actor);
}

/** The same turn, which keeps the study's `revision`: nothing that is cached under it may depend on a trace. */
export async function lockForTracing(tx: Transaction, actor: Actor): Promise<Change> {
  await tx.$executeRaw`UPDATE "Study" SET revision = revision WHERE id = ${actor.studyId}`;
  return beginChange(tx, actor);
}

export function changeStudy<Result>(
  actor: Actor,
  work: (change: Change) => Promise<Result>,
  lock = lockStudy,
): Promise<Result> {
  return db()
    .$transaction(async (tx) => work(await lock(tx, actor)))
    .catch((error: unknown) => Promise.reject(inWordsIfDiskFull(error)));
}
