import type { Prisma } from '@/lib/platform/database/generated/client';

/** A study's surveys or encounters, without those in its bin. */
export function kept(studyId: string): { studyId: string; binnedAt: null } {
  return { studyId, binnedAt: null };
}

/** An individual that was merged away or emptied keeps its row, so that its ID is never given again. */
export const IN_CATALOGUE = { encounters: { some: {} } } satisfies Prisma.IndividualWhereInput;

const NOT_BINNED = { where: { binnedAt: null } };

export const TOTALS = {
  surveys: NOT_BINNED,
  photos: true,
  encounters: NOT_BINNED,
  individuals: { where: IN_CATALOGUE },
} satisfies Prisma.StudyCountOutputTypeSelect;
