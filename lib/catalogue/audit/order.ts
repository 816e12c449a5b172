// The order of a study's events is Lamport's: each is numbered after all that the study holds, wherever those were
// recorded, and the installation's ID breaks ties. So all copies that hold the same events agree on it, whatever
// their clocks say.
import type { Transaction } from '@/lib/platform/database/client';
import type { AuditEvent, Prisma } from '@/lib/platform/database/generated/client';
import { installationIdOf } from '@/lib/platform/installation-id';

export type EventOrder = Pick<AuditEvent, 'logicalTime' | 'installationId'>;
type Order = Prisma.AuditEventOrderByWithRelationInput[];

export const OLDEST_FIRST: Order = [{ logicalTime: 'asc' }, { installationId: 'asc' }];
export const NEWEST_FIRST: Order = [{ logicalTime: 'desc' }, { installationId: 'desc' }];

export function laterThan({ logicalTime, installationId }: EventOrder): Prisma.AuditEventWhereInput {
  return {
    OR: [{ logicalTime: { gt: logicalTime } }, { logicalTime, installationId: { gt: installationId } }],
  };
}

/** Gives out places in the order. It holds for as long as `tx` has the study's lock. */
export async function startLogicalClock(tx: Transaction, studyId: string): Promise<() => EventOrder> {
  const installationId = await installationIdOf(tx);
  const latest = await tx.auditEvent.findFirst({
    where: { studyId },
    orderBy: NEWEST_FIRST,
    select: { logicalTime: true },
  });
  let logicalTime = latest?.logicalTime ?? 0;
  return () => ({ logicalTime: ++logicalTime, installationId });
}
