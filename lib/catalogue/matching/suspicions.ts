import { db } from '@/lib/platform/database/client';
import type { Prisma, Proposal } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor, type Change } from '../change';
import { found } from '../input';
import { suspectKey, type Suspect } from './suspects';

const INDIVIDUALS = { individual: true, lookalike: true } satisfies Prisma.SuspicionInclude;

/** Replaces the open suspicions. What someone has dismissed stays dismissed, also after a merge. */
export async function replaceSuspicions(
  { tx, actor: { studyId } }: Change,
  suspects: Suspect[],
): Promise<void> {
  const dismissed = await tx.suspicion.findMany({
    where: { studyId, dismissed: true },
    include: INDIVIDUALS,
  });
  const settled = new Set(
    dismissed.map(({ individual, lookalike, encounterId }) =>
      suspectKey({
        individualId: individual.mergedIntoId ?? individual.id,
        lookalikeId: lookalike && (lookalike.mergedIntoId ?? lookalike.id),
        encounterId,
      }),
    ),
  );
  const where = { studyId, dismissed: false };
  const open = new Map((await tx.suspicion.findMany({ where })).map((row) => [suspectKey(row), row.id]));
  await tx.suspicion.deleteMany({ where });
  await tx.suspicion.createMany({
    data: suspects
      .filter((suspect) => !settled.has(suspectKey(suspect)))
      // Keeps its id, since someone may have its page open.
      .map((suspect) => ({ ...suspect, studyId, id: open.get(suspectKey(suspect)) })),
  });
}

export function dismissSuspicion(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, async ({ tx, record }) => {
    const { individualId, lookalikeId, encounterId, dismissed } = found(
      await tx.suspicion.findFirst({ where: { id, studyId: actor.studyId } }),
      'suggestion',
    );
    if (dismissed) return;
    await tx.suspicion.update({ where: { id }, data: { dismissed: true } });
    await record('suspicion.dismissed', individualId, { lookalikeId, encounterId });
  });
}

/** A merge is about a pair, and a move about a misfit. Any other proposal disputes nothing. */
function suspectIn(proposal: Proposal): Omit<Suspect, 'weight'> | null {
  const { disputedId, individualId: lookalikeId, claim, encounterId } = proposal;
  if (!disputedId) return null;
  return { individualId: disputedId, lookalikeId, encounterId: claim === 'merge' ? null : encounterId };
}

export async function dismissRejected({ tx, actor: { studyId } }: Change, proposal: Proposal): Promise<void> {
  const suspect = suspectIn(proposal);
  if (suspect) await tx.suspicion.create({ data: { ...suspect, studyId, weight: 0, dismissed: true } });
}

const WITH_SUBJECTS = { ...INDIVIDUALS, encounter: true } satisfies Prisma.SuspicionInclude;
export type SuspicionView = Prisma.SuspicionGetPayload<{ include: typeof WITH_SUBJECTS }>;

/** Those that still apply and that nobody has dismissed or taken to review, strongest first. */
export async function openSuspicions(studyId: string): Promise<SuspicionView[]> {
  const rows = await db().suspicion.findMany({
    where: { studyId },
    include: WITH_SUBJECTS,
    orderBy: { weight: 'desc' },
  });
  const inReview = await db().proposal.findMany({
    where: { studyId, status: 'pending', disputedId: { not: null } },
  });
  const taken = new Set([
    ...rows.filter(({ dismissed }) => dismissed).map(suspectKey),
    ...inReview.flatMap((proposal) => suspectIn(proposal) ?? []).map(suspectKey),
  ]);
  const applies = ({ individual, lookalike, encounter }: SuspicionView): boolean =>
    encounter
      ? encounter.individualId === individual.id
      : !individual.mergedIntoId && !lookalike?.mergedIntoId;
  return rows.filter((row) => applies(row) && !taken.has(suspectKey(row)));
}
