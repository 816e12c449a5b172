import { randomBytes } from 'node:crypto';
import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { sha256Of } from '@/lib/platform/photo-store';
import { addAccount } from './accounts';
import { changeStudy, changeWithin, type Actor } from './change';

export const INVITATION_DAYS = 7;

const valid = (token: string): Prisma.InvitationWhereInput => ({
  tokenHash: sha256Of(token),
  expiresAt: { gt: new Date() },
});

/** Returns a token that admits one person. Only its hash is kept. */
export async function invite(actor: Actor): Promise<string> {
  const token = randomBytes(24).toString('base64url');
  const expiresAt = new Date(Date.now() + INVITATION_DAYS * 86_400_000);
  await changeStudy(actor, async ({ tx, record }) => {
    await tx.invitation.create({
      data: { tokenHash: sha256Of(token), studyId: actor.studyId, role: 'researcher', expiresAt },
    });
    await record('member.invited', actor.studyId, { role: 'researcher' });
  });
  return token;
}

export async function invitedStudy(token: string): Promise<{ id: string; name: string } | null> {
  return (await db().invitation.findFirst({ where: valid(token), include: { study: true } }))?.study ?? null;
}

/** Joins with an existing account or a new one, and returns the study's id. A refusal leaves the link usable. */
export function acceptInvitation(
  token: string,
  who: { userId: string } | { newAccount: unknown },
): Promise<string> {
  return db().$transaction(async (tx) => {
    const invitation = await tx.invitation.findFirst({ where: valid(token) });
    // Of two people using one link at once, only one deletes it.
    if (!invitation || (await tx.invitation.deleteMany({ where: valid(token) })).count === 0) {
      throw new InputError('This invitation has expired or been used. Ask the study’s owner for a new link.');
    }
    const { studyId, role } = invitation;
    const userId = 'userId' in who ? who.userId : (await addAccount(tx, who.newAccount)).id;
    const { count } = await tx.membership.createMany({
      data: { studyId, userId, role },
      skipDuplicates: true,
    });
    if (count === 0) throw new InputError('You are in this study already. Send the link to your colleague.');
    await changeWithin(tx, { studyId, userId }).record('member.joined', userId, { role });
    return studyId;
  });
}
