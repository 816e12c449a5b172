import { naturalOrder } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import type { Prisma, Study } from '@/lib/platform/database/generated/client';
import { findEncounters, type EncounterView } from './encounter-views';
import type { FinView } from './fins';
import { describeAnimal, type Description } from './description';

export interface IndividualView extends Description {
  id: string;
  code: string;
  /** Newest first. */
  encounters: EncounterView[];
  portrait: FinView | null;
  /** The IDs of the individuals that were merged into it. */
  formerCodes: string[];
}

const NAMES = {
  id: true,
  code: true,
  formerIds: { select: { code: true } },
} satisfies Prisma.IndividualSelect;

async function individualViews(
  study: Study,
  individuals: Prisma.IndividualGetPayload<{ select: typeof NAMES }>[],
): Promise<IndividualView[]> {
  const all = await findEncounters(study.id, { individualId: { in: individuals.map(({ id }) => id) } });
  return individuals.map(({ id, code, formerIds }) => {
    const encounters = all.filter(({ individual }) => individual?.id === id);
    const merit = ({ trace, quality }: FinView): number => (quality ?? 0) + (trace?.confidence ?? -1);
    const portrait = encounters.flatMap(({ fins }) => fins).sort((a, b) => merit(b) - merit(a))[0] ?? null;
    return {
      id,
      code,
      encounters,
      portrait,
      formerCodes: formerIds.map((former) => former.code),
      ...describeAnimal(study, encounters),
    };
  });
}

export async function listIndividuals(
  study: Study,
  { search, skip, take }: { search: string; skip: number; take: number },
): Promise<{ individuals: IndividualView[]; total: number }> {
  const all = await db().individual.findMany({
    where: { studyId: study.id, mergedIntoId: null },
    select: NAMES,
  });
  const wanted = search.trim().normalize('NFC').toLowerCase();
  const matching = all
    .filter((individual) =>
      [individual, ...individual.formerIds].some(({ code }) => code.toLowerCase().includes(wanted)),
    )
    .sort((a, b) => naturalOrder(a.code, b.code));
  return {
    individuals: await individualViews(study, matching.slice(skip, skip + take)),
    total: matching.length,
  };
}

/** A merged individual leads to the one that it became. */
export async function findIndividual(
  study: Study,
  where: { id: string } | { code: string },
): Promise<IndividualView | null> {
  const individuals = await db().individual.findMany({
    where: { studyId: study.id, mergedIntoId: null, OR: [where, { formerIds: { some: where } }] },
    select: NAMES,
  });
  return (await individualViews(study, individuals))[0] ?? null;
}
