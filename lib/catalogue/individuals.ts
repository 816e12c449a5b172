import { z } from 'zod';
import { naturalOrder } from '@/lib/collections';
import { featuresOf } from '@/lib/marks/features';
import { fitOf, type AnimalFilter } from '@/lib/marks/filter';
import { vocabularyOf } from '@/lib/marks/vocabulary';
import { db } from '@/lib/platform/database/client';
import type { Prisma, Study } from '@/lib/platform/database/generated/client';
import { bestFin } from './best-fin';
import { changeStudy, type Actor } from './change';
import { describeAnimal, type Description } from './description';
import { edit } from './edits';
import { findEncounters, type EncounterView } from './encounter-views';
import type { FinView } from './fins';
import { optional, parseInput, text } from './input';
import { IN_CATALOGUE } from './kept';
import { protocolOf } from './protocol';
import { loadTraits } from './traits';

const NAMES = {
  id: true,
  code: true,
  nickname: true,
  notes: true,
  knownBy: true,
  formerIds: { select: { id: true, code: true, nickname: true } },
} satisfies Prisma.IndividualSelect;

/** `formerIds` are the individuals that were merged into it. */
type Names = Prisma.IndividualGetPayload<{ select: typeof NAMES }>;

export interface IndividualView extends Names, Description {
  /** Newest first. */
  encounters: EncounterView[];
  portrait: FinView | null;
  tags: string[];
  /** It has too few of the nine features scored to count in this study. */
  potential: boolean;
}

async function individualViews(study: Study, individuals: Names[]): Promise<IndividualView[]> {
  const all = await findEncounters(study.id, { individualId: { in: individuals.map(({ id }) => id) } });
  return individuals.map((names) => {
    const encounters = all.filter(({ individual }) => individual?.id === names.id);
    const fins = encounters.flatMap((encounter) => encounter.fins);
    return {
      ...names,
      ...describeAnimal(study, encounters),
      encounters,
      portrait: bestFin(fins) ?? fins.at(0) ?? null,
      tags: [...new Set(encounters.flatMap(({ tags }) => tags ?? []))],
      potential: featuresOf(encounters).size < protocolOf(study).minFeatures,
    };
  });
}

interface Listing {
  /** Part of an ID, present or former, a nickname or a tag. */
  search: string;
  filter: AnimalFilter;
  skip: number;
  take: number;
}

/** Those that fit come first, then those of which something asked for is `unknown`. */
export async function listIndividuals(
  study: Study,
  { search, filter, skip, take }: Listing,
): Promise<{ individuals: (IndividualView & { unknown: boolean })[]; total: number; unknown: number }> {
  const [traits, vocabulary] = [await loadTraits(study.id), vocabularyOf(study)];
  const all = await db().individual.findMany({
    where: { studyId: study.id, ...IN_CATALOGUE },
    select: { ...NAMES, encounters: { select: { id: true } } },
  });
  const wanted = search.trim().normalize('NFC').toLowerCase();
  const matching = all
    .flatMap(({ encounters, ...names }) => {
      const records = traits(encounters);
      const words = [
        ...[names, ...names.formerIds].flatMap(({ code, nickname }) => [code, nickname]),
        ...records.map(({ tags }) => tags),
      ];
      const fit = fitOf(records, filter, vocabulary);
      return fit !== 'excluded' && words.some((word) => word?.toLowerCase().includes(wanted))
        ? { names, unknown: fit === 'unknown' }
        : [];
    })
    .sort((a, b) => Number(a.unknown) - Number(b.unknown) || naturalOrder(a.names.code, b.names.code));
  const shown = matching.slice(skip, skip + take);
  const views = await individualViews(
    study,
    shown.map(({ names }) => names),
  );
  return {
    individuals: views.map((view, index) => ({ ...view, unknown: shown[index].unknown })),
    total: matching.length,
    unknown: matching.filter(({ unknown }) => unknown).length,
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

const detailsSchema = z.object({
  nickname: optional(text('The nickname', 60)).optional(),
  knownBy: optional(text('How it is known')).optional(),
  notes: optional(text('The note', 20_000)).optional(),
});

export function describeIndividual(actor: Actor, id: string, changed: unknown): Promise<void> {
  const details = parseInput(detailsSchema, changed);
  return changeStudy(actor, (change) => edit(change, 'individual.changed', id, details));
}
