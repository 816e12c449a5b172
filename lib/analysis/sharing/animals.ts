// Individuals as a viewer gets them. Each field is named, so one that is added to the catalogue stays with the team.
import type { Description } from '@/lib/catalogue/individuals/description';
import type { FinView } from '@/lib/catalogue/fins/fins';
import {
  findIndividual,
  listIndividuals,
  type IndividualView,
} from '@/lib/catalogue/individuals/individuals';
import { parseFilter } from '@/lib/catalogue/encounters/traits';
import type { EncounterView } from '@/lib/catalogue/encounters/views';
import { ENCOUNTER_FIELDS } from '@/lib/fields/encounter';
import { INDIVIDUAL_FIELDS } from '@/lib/fields/individual';
import { PUBLIC_GRID, type Coordinates } from '@/lib/formats/coarsening';
import type { Study } from '@/lib/platform/database/generated/client';
import { discloseValues } from './disclosure';
import { coarsenAtSea } from './positions';

export interface SharedSighting extends Coordinates {
  id: string;
  date: string;
  lengthMetres: number | null;
  fin: FinView | null;
}

export interface SharedAnimal extends Pick<Description, 'sex' | 'length' | 'maturity'> {
  id: string;
  code: string;
  nickname: string | null;
  portrait: FinView | null;
  /** Newest first. */
  sightings: SharedSighting[];
}

/** A file's name can hold a site, so the animal's ID stands in for it. */
function anonymous(fin: FinView | null | undefined, name: string): FinView | null {
  if (!fin) return null;
  const { id, number, frame, region, side } = fin;
  const { width, height, tracing } = fin.photo;
  const photo = { id: fin.photo.id, name, width, height, tracing, takenAt: null };
  const unworked = { trace: null, picked: false, doubtful: false, scores: null, quality: null };
  return { id, number, frame, region, side, photo, ...unworked };
}

const FOR_VIEWERS = { details: false };

function sharedSighting(encounter: EncounterView, code: string): SharedSighting {
  const { id, fins } = encounter;
  const { date, lengthMetres, latitude, longitude } = discloseValues(
    ENCOUNTER_FIELDS,
    encounter,
    FOR_VIEWERS,
  );
  return coarsenAtSea(
    { id, date, lengthMetres, latitude, longitude, fin: anonymous(fins.at(0), code) },
    PUBLIC_GRID,
  );
}

function shared(individual: IndividualView): SharedAnimal {
  const { id, code, sex, length, maturity, portrait, encounters } = individual;
  const { nickname } = discloseValues(INDIVIDUAL_FIELDS, individual, FOR_VIEWERS);
  const sightings = encounters.map((encounter) => sharedSighting(encounter, code));
  return { id, code, nickname, sex, length, maturity, portrait: anonymous(portrait, code), sightings };
}

/** There is no filter: asking for a site or a tag, and seeing who is left, would give it away. */
export async function listSharedAnimals(
  study: Study,
  page: { skip: number; take: number },
): Promise<{ animals: SharedAnimal[]; total: number }> {
  const { individuals, total } = await listIndividuals(study, {
    search: '',
    filter: parseFilter({}),
    ...page,
  });
  return { animals: individuals.map(shared), total };
}

export async function findSharedAnimal(study: Study, id: string): Promise<SharedAnimal | null> {
  const individual = await findIndividual(study, { id });
  return individual && individual.encounters.length > 0 ? shared(individual) : null;
}
