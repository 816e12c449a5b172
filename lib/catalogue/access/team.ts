import { z } from 'zod';
import { InputError } from '@/lib/errors';
import type { Membership } from '@/lib/platform/database/generated/client';
import { changeStudy, lockEvenIfArchived, type Change, type Person } from '../change';
import { found, parseInput } from '../input';
import { ROLE_KEYS, type Role } from './roles';

export const parseRole = (input: unknown): Role =>
  parseInput(z.enum(ROLE_KEYS, `Choose a role: ${ROLE_KEYS.join(', ')}.`), input);

export async function membershipOf({ tx, actor: { studyId } }: Change, userId: string): Promise<Membership> {
  return found(await tx.membership.findUnique({ where: { studyId_userId: { studyId, userId } } }), 'member');
}

/**
 * Checks again under the study's lock, so that someone who is being removed cannot slip in one more change.
 * An archived study still has to be managed, so it is not refused.
 */
export function changeAsOwner<Result>(
  owner: Person,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  return changeStudy(
    owner,
    async (change) => {
      if ((await membershipOf(change, owner.userId)).role !== 'owner')
        throw new InputError('You are not an owner of this study any more.');
      return work(change);
    },
    lockEvenIfArchived,
  );
}

/** The links that an owner has made would otherwise be their way back in. */
async function endOwnership({ tx }: Change, { studyId, userId, role }: Membership): Promise<void> {
  if (role !== 'owner') return;
  if ((await tx.membership.count({ where: { studyId, role } })) === 1)
    throw new InputError('A study needs an owner. Make someone else an owner first.');
  await tx.invitation.deleteMany({ where: { studyId, invitedById: userId } });
}

export async function changeRole(owner: Person, userId: string, chosen: unknown): Promise<void> {
  const role = parseRole(chosen);
  await changeAsOwner(owner, async (change) => {
    const before = await membershipOf(change, userId);
    if (before.role === role) return;
    await endOwnership(change, before);
    await change.tx.membership.update({
      where: { studyId_userId: { studyId: owner.studyId, userId } },
      data: { role, playsSecondReviewer: false },
    });
    await change.record('member.role-changed', userId, { before: before.role, after: role });
  });
}

/** Every request looks the membership up, so their next one is refused. Their work stays, under their name. */
export function removeMember(owner: Person, userId: string): Promise<void> {
  return changeAsOwner(owner, async (change) => {
    const membership = await membershipOf(change, userId);
    await endOwnership(change, membership);
    await change.tx.membership.delete({ where: { studyId_userId: { studyId: owner.studyId, userId } } });
    await change.record('member.removed', userId, { role: membership.role });
  });
}
