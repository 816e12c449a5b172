import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import type { Invitation, Study } from '@/lib/platform/database/generated/client';
import { newSecret, unexpired } from './secrets';
import { changeAsOwner, parseRole } from './team';
import { addAccount } from './accounts';
import { lockEvenIfArchived, type Person } from '../change';

export const INVITATION_DAYS = 7;

/** Returns a token that admits one person. Only its hash is kept. */
export async function invite(owner: Person, chosenRole: unknown): Promise<string> {
  const role = parseRole(chosenRole);
  const { token, tokenHash, expiresAt } = newSecret(INVITATION_DAYS);
  const { studyId, userId: invitedById } = owner;
  await changeAsOwner(owner, async ({ tx, record }) => {
    await tx.invitation.create({ data: { tokenHash, studyId, role, invitedById, expiresAt } });
    await record('member.invited', studyId, { role });
  });
  return token;
}

export function openInvitations(studyId: string): Promise<Invitation[]> {
  const where = { studyId, expiresAt: { gt: new Date() } };
  return db().invitation.findMany({ where, orderBy: { expiresAt: 'asc' } });
}

export function withdrawInvitation(owner: Person, tokenHash: string): Promise<void> {
  return changeAsOwner(owner, async ({ tx, record }) => {
    const { count } = await tx.invitation.deleteMany({ where: { studyId: owner.studyId, tokenHash } });
    if (count > 0) await record('member.uninvited', owner.studyId);
  });
}

export function findInvitation(token: string): Promise<(Invitation & { study: Study }) | null> {
  return db().invitation.findFirst({ where: unexpired(token), include: { study: true } });
}

const USED = 'This invitation has expired or been used. Ask the study’s owner for a new link.';

/** Joins with an existing account or a new one, and returns the study's id. A refusal leaves the link usable. */
export function acceptInvitation(
  token: string,
  who: { userId: string } | { newAccount: unknown },
): Promise<string> {
  return db().$transaction(async (tx) => {
    const invitation = await tx.invitation.findFirst({ where: unexpired(token) });
    if (!invitation) throw new InputError(USED);
    const { studyId, role } = invitation;
    // Before the invitation's row, as when an owner withdraws it, or each could wait for the other.
    await lockEvenIfArchived(tx, { studyId, userId: null });
    // Of two people using one link at once, only one deletes it.
    if ((await tx.invitation.deleteMany({ where: unexpired(token) })).count === 0) throw new InputError(USED);
    const userId = 'userId' in who ? who.userId : (await addAccount(tx, who.newAccount)).id;
    const { count } = await tx.membership.createMany({
      data: { studyId, userId, role },
      skipDuplicates: true,
    });
    if (count === 0) throw new InputError('You are in this study already. Send the link to your colleague.');
    const { record } = await lockEvenIfArchived(tx, { studyId, userId });
    await record('member.joined', userId, { role });
    return studyId;
  });
}
