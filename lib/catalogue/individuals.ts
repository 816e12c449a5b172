import { naturalOrder } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import type { Individual, Study } from '@/lib/platform/database/generated/client';
import { findEncounters, type EncounterView } from './encounter-views';
import type { FinView } from './fins';
import { describeAnimal, type Description } from './description';

export interface IndividualView extends Description {
  id: string;
  code: string;
  /** Newest first. */
  encounters: EncounterView[];
  portrait: FinView | null;
}

async function individualViews(
  study: Study,
  individuals: Pick<Individual, 'id' | 'code'>[],
): Promise<IndividualView[]> {
  const all = await findEncounters(study.id, { individualId: { in: individuals.map(({ id }) => id) } });
  return individuals.map(({ id, code }) => {
    const encounters = all.filter(({ individual }) => individual?.id === id);
    const merit = ({ trace, quality }: FinView): number => (quality ?? 0) + (trace?.confidence ?? -1);
    const portrait = encounters.flatMap(({ fins }) => fins).sort((a, b) => merit(b) - merit(a))[0] ?? null;
    return { id, code, encounters, portrait, ...describeAnimal(study, encounters) };
  });
}

export async function listIndividuals(
  study: Study,
  { search, skip, take }: { search: string; skip: number; take: number },
): Promise<{ individuals: IndividualView[]; total: number }> {
  const all = await db().individual.findMany({
    where: { studyId: study.id },
    select: { id: true, code: true },
  });
  const wanted = search.trim().normalize('NFC').toLowerCase();
  const matching = all
    .filter(({ code }) => code.toLowerCase().includes(wanted))
    .sort((a, b) => naturalOrder(a.code, b.code));
  return {
    individuals: await individualViews(study, matching.slice(skip, skip + take)),
    total: matching.length,
  };
}

export async function findIndividual(
  study: Study,
  where: { id: string } | { code: string },
): Promise<IndividualView | null> {
  const individuals = await db().individual.findMany({ where: { ...where, studyId: study.id } });
  return (await individualViews(study, individuals))[0] ?? null;
}
