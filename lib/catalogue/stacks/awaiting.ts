import type { Prisma } from '@/lib/platform/database/generated/client';
import { OPEN_CLAIM } from '../frames/claims';

/** Not while an imported encounter still waits for its fin of the frame, or that animal would get a second one. */
export const UNSORTED = {
  encounterId: null,
  setAside: false,
  AND: { photo: { finClaims: { none: OPEN_CLAIM } } },
} satisfies Prisma.FinWhereInput;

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
