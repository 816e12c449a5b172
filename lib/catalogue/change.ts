import { randomUUID } from 'node:crypto';
import { InputError } from '@/lib/errors';
import { db, type Transaction } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { inWordsIfDiskFull } from '@/lib/platform/disk-space';

/** Who acts in which study. Every query is scoped by it. The command and jobs act as nobody. */
export interface Actor {
  studyId: string;
  userId: string | null;
}

export interface Person extends Actor {
  userId: string;
}

export interface Change {
  tx: Transaction;
  actor: Actor;
  /** Writes the audit event that commits with the change. */
  record: (action: string, subjectId: string, details?: Prisma.InputJsonObject) => Promise<void>;
  /** The same for many subjects, in one statement. */
  recordEach: (
    action: string,
    events: { subjectId: string; details?: Prisma.InputJsonObject }[],
  ) => Promise<void>;
}

/** Undoing goes by `changeId`, so an undoing itself has none. */
export function changeWithin(tx: Transaction, actor: Actor, changeId: string | null = randomUUID()): Change {
  const { studyId, userId } = actor;
  const record: Change['record'] = async (action, subjectId, details = {}) => {
    await tx.auditEvent.create({ data: { studyId, userId, changeId, action, subjectId, details } });
  };
  const recordEach: Change['recordEach'] = async (action, events) => {
    await tx.auditEvent.createMany({
      data: events.map(({ subjectId, details = {} }) => ({
        studyId,
        userId,
        changeId,
        action,
        subjectId,
        details,
      })),
    });
  };
  return { tx, actor, record, recordEach };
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
  return changeWithin(tx, actor);
}

/** The same turn, which keeps the study's `revision`: nothing that is remembered under it may depend on a trace. */
export async function lockForTracing(tx: Transaction, actor: Actor): Promise<Change> {
  await tx.$executeRaw`UPDATE "Study" SET revision = revision WHERE id = ${actor.studyId}`;
  return changeWithin(tx, actor);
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
