import { mayBeBetween } from '@/lib/partial-dates';
import { attributesOf, isDescribed, partsOf, pooled, type Described } from './attributes';
import { REGION_KEYS, type Vocabulary } from './vocabulary';

export interface AnimalFilter {
  /** Attributes, all of which must be there. One may lack its region, or have "natural" or "damage" for its term. */
  marks: string[];
  mainMark: string | null;
  sex: 'M' | 'F' | null;
  shortest: number | null;
  longest: number | null;
  site: string | null;
  from: string | null;
  to: string | null;
}

export interface Traits extends Described {
  markGroup: string | null;
  sex: 'M' | 'F' | null;
  lengthMetres: number | null;
  site: string | null;
  date: string;
}

/** "unknown": nothing on record speaks against the animal, but something asked for was never recorded. */
export type FilterResult = 'fits' | 'unknown' | 'excluded';

export const isNarrowing = ({ marks, ...rest }: AnimalFilter): boolean =>
  marks.length > 0 || Object.values(rest).some((value) => value !== null);

function anyRecord<Value>(records: (Value | null)[], accepts: (value: Value) => boolean): FilterResult {
  const known = records.filter((value) => value !== null);
  if (known.length === 0) return 'unknown';
  return known.some(accepts) ? 'fits' : 'excluded';
}

function markFit(animal: Described, wanted: string, { terms }: Vocabulary): FilterResult {
  const { term, region } = partsOf(wanted);
  const meant = terms.filter(({ key, kind }) => key === term || kind === term);
  const hasIt = attributesOf(animal)
    .map(partsOf)
    .some((own) => meant.some(({ key }) => key === own.term) && (!region || region === own.region));
  if (hasIt) return 'fits';
  const places = region
    ? [region]
    : REGION_KEYS.filter((one) => meant.some(({ regions }) => regions.includes(one)));
  return places.every((place) => isDescribed(animal, place)) ? 'excluded' : 'unknown';
}

/** One fitting encounter is enough for each criterion: animals grow, move and gain marks. */
export function fitOf(
  encounters: readonly Traits[],
  filter: AnimalFilter,
  vocabulary: Vocabulary,
): FilterResult {
  const { marks, mainMark, sex, shortest, longest, site, from, to } = filter;
  const recorded = <Field extends keyof Traits>(field: Field): Traits[Field][] =>
    encounters.map((one) => one[field]);
  const fits = [
    ...marks.map((mark) => markFit(pooled(encounters), mark, vocabulary)),
    mainMark && anyRecord(recorded('markGroup'), (own) => own === mainMark),
    sex && anyRecord(recorded('sex'), (own) => own === sex),
    site && anyRecord(recorded('site'), (own) => own === site),
    (shortest ?? longest) !== null &&
      anyRecord(
        recorded('lengthMetres'),
        (metres) => metres >= (shortest ?? 0) && metres <= (longest ?? Infinity),
      ),
    anyRecord(recorded('date'), (date) => mayBeBetween(date, { from, to })),
  ];
  return fits.includes('excluded') ? 'excluded' : fits.includes('unknown') ? 'unknown' : 'fits';
}
