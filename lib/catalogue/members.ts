import { db } from '@/lib/platform/database/client';
import type { Role, Simulation, Study } from '@/lib/platform/database/generated/client';
import type { Person } from './change';
import { STAND_INS } from './demo/stand-ins';

const PERMISSIONS = {
  view: ['owner', 'researcher'],
  edit: ['owner', 'researcher'],
  review: ['owner', 'researcher'],
  export: ['owner', 'researcher'],
  manage: ['owner'],
} satisfies Record<string, Role[]>;
export type Permission = keyof typeof PERMISSIONS;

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
  return PERMISSIONS[permission].some((role) => role === member.role);
}

export async function listMembers(studyId: string): Promise<{ name: string; email: string; role: Role }[]> {
  const members = await db().membership.findMany({
    where: { studyId },
    include: { user: true },
    orderBy: { createdAt: 'asc' },
  });
  return members.map(({ user: { name, email }, role }) => ({ name, email, role }));
}
