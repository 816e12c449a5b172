import { db } from '@/lib/platform/database/client';
import type { Role, Simulation, Study } from '@/lib/platform/database/generated/client';
import { allows, type Permission } from './roles';
import type { Person } from '../change';
import { STAND_INS } from './stand-ins';

export type { Permission };

/** A signed-in member. `userId` is who their changes are credited to. */
export interface Member extends Person {
  accountId: string;
  role: Role;
  playsSecondReviewer: boolean;
  study: Study & { simulation: Simulation | null };
}

export async function memberOf(studyId: string, accountId: string): Promise<Member | null> {
  const membership = await db().membership.findUnique({
    where: { studyId_userId: { studyId, userId: accountId } },
    include: { study: { include: { simulation: true } } },
  });
  if (!membership) return null;
  const { role, study } = membership;
  const playsSecondReviewer = membership.playsSecondReviewer && study.simulation !== null;
  const userId = playsSecondReviewer ? STAND_INS.secondReviewer.id : accountId;
  return { studyId, userId, accountId, role, playsSecondReviewer, study };
}

export function may(member: Member, permission: Permission): boolean {
  return allows(member.role, permission);
}

/** By the study's id. */
export async function rolesOf(userId: string): Promise<Map<string, Role>> {
  const memberships = await db().membership.findMany({
    where: { userId },
    orderBy: { study: { name: 'asc' } },
  });
  return new Map(memberships.map(({ studyId, role }) => [studyId, role]));
}

export interface ListedMember {
  id: string;
  name: string;
  email: string;
  role: Role;
}

export async function listMembers(studyId: string): Promise<ListedMember[]> {
  const members = await db().membership.findMany({
    where: { studyId },
    include: { user: true },
    orderBy: { createdAt: 'asc' },
  });
  return members.map(({ user: { id, name, email }, role }) => ({ id, name, email, role }));
}

/** For what concerns the account, even while its holder plays a demo's second reviewer. */
export const asThemselves = (member: Member): Member => ({
  ...member,
  userId: member.accountId,
  playsSecondReviewer: false,
});
