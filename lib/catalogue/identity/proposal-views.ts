import { db } from '@/lib/platform/database/client';
import type { Prisma, ProposalStatus } from '@/lib/platform/database/generated/client';
import type { Person } from '../change';
import { animalOf, type Animal } from './animal';

export interface ProposalView {
  id: string;
  status: ProposalStatus;
  encounter: { id: string; number: number; date: string };
  /** What the target is by now; null for "this is new". */
  target: Animal | null;
  /** Completes "proposed as …". */
  claim: string;
  /** The individual that it would take the encounter from, or merge away. */
  disputed: { id: string; code: string } | null;
  isMerge: boolean;
  proposedBy: { id: string; name: string };
  proposedAt: Date;
  review: { by: string; reason: string | null } | null;
}

const PROPOSAL_VIEW = {
  encounter: { select: { id: true, number: true, date: true } },
  individual: true,
  disputed: { select: { id: true, code: true } },
  targetEncounter: { include: { individual: true } },
  proposedBy: { select: { id: true, name: true } },
  reviews: { include: { reviewer: true } },
} satisfies Prisma.ProposalInclude;
type Row = Prisma.ProposalGetPayload<{ include: typeof PROPOSAL_VIEW }>;

function claimOf({ individual, targetEncounter }: Row): string {
  if (!targetEncounter) return individual?.code ?? 'a new individual';
  const known = targetEncounter.individual ? ` (${targetEncounter.individual.code})` : '';
  return `the animal of encounter ${targetEncounter.number}${known}`;
}

function proposalView(row: Row): ProposalView {
  const { id, status, encounter, proposedBy, createdAt, individual, targetEncounter, disputed, reviews } =
    row;
  const target = targetEncounter
    ? animalOf(targetEncounter)
    : individual && { kind: 'individual' as const, id: individual.mergedIntoId ?? individual.id };
  const review = reviews.map(({ reviewer, reason }) => ({ by: reviewer.name, reason })).at(-1) ?? null;
  return {
    id,
    status,
    encounter,
    target,
    claim: claimOf(row),
    disputed,
    isMerge: row.claim === 'merge',
    proposedBy,
    proposedAt: createdAt,
    review,
  };
}

/** Oldest first. */
export async function findProposals(
  studyId: string,
  where: Prisma.ProposalWhereInput,
  take?: number,
): Promise<ProposalView[]> {
  const rows = await db().proposal.findMany({
    where: { ...where, studyId },
    include: PROPOSAL_VIEW,
    orderBy: { id: 'asc' },
    take,
  });
  return rows.map(proposalView);
}

export function awaitingReviewBy({ studyId, userId }: Person): Prisma.ProposalWhereInput {
  return { studyId, status: 'pending', proposedById: { not: userId } };
}

/** The next proposal that `person` may decide, going round to the first after the last. */
export async function nextToReview(person: Person, afterId = ''): Promise<string | null> {
  const where = { ...awaitingReviewBy(person), id: { gt: afterId } };
  const next = await db().proposal.findFirst({ where, orderBy: { id: 'asc' } });
  return next?.id ?? (afterId ? nextToReview(person) : null);
}
