import { InputError } from '@/lib/errors';
import type { Transaction } from '@/lib/platform/database/client';
import type { Encounter, Prisma } from '@/lib/platform/database/generated/client';

/**
 * What is known to be one animal: an individual, or else an unidentified encounter (the leader) with those
 * confirmed to show the same animal.
 */
export type Animal = { kind: 'individual'; id: string } | { kind: 'encounter'; id: string };

export function animalOf({
  id,
  individualId,
  leaderId,
}: Pick<Encounter, 'id' | 'individualId' | 'leaderId'>): Animal {
  return individualId ? { kind: 'individual', id: individualId } : { kind: 'encounter', id: leaderId ?? id };
}

export function encountersOf({ kind, id }: Animal): Prisma.EncounterWhereInput {
  return kind === 'individual' ? { individualId: id } : { OR: [{ id }, { leaderId: id }] };
}

/** Of an encounter's proposals, the one on which its identity rests. */
export const LAST_CONFIRMATION = {
  where: { status: 'confirmed' },
  orderBy: { id: 'desc' },
  take: 1,
  select: { selfConfirmed: true },
} satisfies Prisma.Encounter$proposalsArgs;

/** Two fins in one frame are two animals, whatever they look like. */
export async function refuseSharedPhoto(
  tx: Transaction,
  subject: Prisma.EncounterWhereInput,
  other: Animal,
): Promise<void> {
  const shows = (encounter: Prisma.EncounterWhereInput): Prisma.PhotoWhereInput => ({
    fins: { some: { encounter } },
  });
  const photo = await tx.photo.findFirst({ where: { AND: [shows(subject), shows(encountersOf(other))] } });
  if (photo)
    throw new InputError(
      `Both are in the photo ${photo.name}, so they are two animals. Choose another candidate.`,
    );
}
