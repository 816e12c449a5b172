import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { FIN_VIEW, finView, IN_SHOOTING_ORDER, type FinView } from './fins';

/** Where the tracer is unsure or found nothing, and it matters. */
export function doubtfulTraces(studyId: string): Prisma.FinWhereInput {
  return { photo: { studyId }, doubtful: true, setAside: false };
}

export async function findFins(where: Prisma.FinWhereInput, take?: number): Promise<FinView[]> {
  return (await db().fin.findMany({ where, select: FIN_VIEW, orderBy: IN_SHOOTING_ORDER, take })).map(
    finView,
  );
}

/** The doubtful trace after `afterId`, going round to the first after the last. */
export async function nextDoubtful(studyId: string, afterId: string): Promise<string | null> {
  const after = (id: Prisma.StringFilter): Promise<{ id: string } | null> =>
    db().fin.findFirst({
      where: { ...doubtfulTraces(studyId), id },
      orderBy: { id: 'asc' },
      select: { id: true },
    });
  return ((await after({ gt: afterId })) ?? (await after({ lt: afterId })))?.id ?? null;
}
