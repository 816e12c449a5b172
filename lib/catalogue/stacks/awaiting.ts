import type { Prisma } from '@/lib/platform/database/generated/client';

export const UNSORTED = { encounterId: null, setAside: false } satisfies Prisma.FinWhereInput;

export const unsorted = (studyId: string): Prisma.FinWhereInput => ({ photo: { studyId }, ...UNSORTED });

/** Put there by a person, or passed over by one who has accepted stacks of its group. */
export const LEFT_OVER = {
  encounterId: null,
  place: { stackId: null, OR: [{ settled: true }, { run: { workedOn: true } }] },
} satisfies Prisma.FinWhereInput;

/** The unsorted fins that still ask for someone's attention. */
export function awaitingSorting(studyId: string): Prisma.FinWhereInput {
  return { ...unsorted(studyId), NOT: LEFT_OVER };
}
