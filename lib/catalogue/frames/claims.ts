import { db, type Transaction } from '@/lib/platform/database/client';
import { Prisma } from '@/lib/platform/database/generated/client';
import { KEPT_PHOTO } from '../kept';

export const OPEN_CLAIM = {
  state: 'open',
  encounter: { binnedAt: null },
} satisfies Prisma.FinClaimWhereInput;

/** The same in SQL: the photo `p` has one. */
export const HAS_OPEN_CLAIM = Prisma.sql`EXISTS (
  SELECT FROM "FinClaim" c JOIN "Encounter" claimant ON claimant.id = c."encounterId"
  WHERE c."photoId" = p.id AND c.state = 'open' AND claimant."binnedAt" IS NULL)`;

/** With a claim that is open, whether or not they are traced yet. */
export function unsettledFrames(studyId: string): Prisma.PhotoWhereInput {
  return { studyId, finClaims: { some: OPEN_CLAIM }, ...KEPT_PHOTO };
}

/** Those that a person can settle now. Where tracing has failed, the fins can be drawn. */
export function waitingFrames(studyId: string): Prisma.PhotoWhereInput {
  return { ...unsettledFrames(studyId), tracing: { not: 'waiting' } };
}

export function countUnsettledFrames(studyId: string, importId?: string): Promise<number> {
  const named = importId ? { importedAs: { some: { importId } } } : {};
  return db().photo.count({ where: { ...unsettledFrames(studyId), ...named } });
}

/** In shooting order: the first after `afterId`, going round from the last. */
export async function nextFrame(studyId: string, afterId?: string): Promise<string | null> {
  const photos = await db().photo.findMany({
    where: { OR: [waitingFrames(studyId), ...(afterId ? [{ studyId, id: afterId }] : [])] },
    orderBy: [{ takenAt: 'asc' }, { name: 'asc' }, { id: 'asc' }],
    select: { id: true },
  });
  const next = photos.at((photos.findIndex(({ id }) => id === afterId) + 1) % photos.length);
  return next && next.id !== afterId ? next.id : null;
}

export interface SharedFrame {
  id: string;
  name: string;
  isOpen: boolean;
}

/** The frames in which an encounter's fin had to be told from others, or still has to be. */
export async function framesOf(encounterId: string): Promise<SharedFrame[]> {
  const claims = await db().finClaim.findMany({
    where: { encounterId, photo: KEPT_PHOTO },
    select: {
      state: true,
      photo: { select: { id: true, name: true, _count: { select: { fins: true, finClaims: true } } } },
    },
    orderBy: { photo: { name: 'asc' } },
  });
  return claims.flatMap(({ state, photo: { id, name, _count } }) =>
    state === 'deduced' && _count.fins + _count.finClaims === 2 ? [] : { id, name, isOpen: state === 'open' },
  );
}

/** Takes from each of these encounters any fin that it has in the photo, and gives it the one that is named, if any. */
export async function handOutFins(
  tx: Transaction,
  fins: { id: string; encounterId: string | null }[],
  finOf: ReadonlyMap<string, string | null>,
): Promise<number> {
  const owners = new Map([...finOf].map(([encounterId, finId]) => [finId, encounterId]));
  let moved = 0;
  for (const { id, encounterId: before } of fins) {
    const encounterId = owners.get(id) ?? (before && finOf.has(before) ? null : before);
    if (encounterId === before) continue;
    await tx.fin.update({ where: { id }, data: { encounterId, picked: false }, select: { id: true } });
    moved += 1;
  }
  return moved;
}
