/** Histories that say from which side each animal was seen, going by the photos that pass the threshold. */
import { groupBy } from '@/lib/collections';
import { SIDES } from '@/lib/marks/vocabulary';
import { count } from '@/lib/wording';
import type { Histories } from './build';
import { exclusionOf, type HistoryRules } from './rules';
import { datesIn } from './sampling';
import type { Fieldwork, Sighting } from './sighting';

/** The histories in 0, L, R, B and S, by individual. The model splits an animal without a B into its sides. */
export function inSides(
  fieldwork: Fieldwork,
  { animals, effort, exclusions }: Histories,
  rules: HistoryRules,
): { captures: Map<string, string>; warnings: string[] } {
  // A duplicate is no resighting, but it may show the other side.
  const usable = fieldwork.sightings.filter(({ encounterId }) =>
    [null, 'duplicate'].some((reason) => exclusions.get(encounterId) === reason),
  );
  const sidesOf = (sighting: Sighting): string =>
    SIDES.filter(
      (side) => (rules.side ?? side) === side && !exclusionOf(sighting, rules.sex, { ...rules, side }),
    )
      .map((side) => side[0].toUpperCase())
      .join('');
  const occasionOf = new Map(effort.flatMap((own, occasion) => datesIn(own).map((date) => [date, occasion])));
  const recordsOf = groupBy(usable, ({ individual }) => individual);
  const historyOf = (individual: string): string => {
    const on = groupBy(recordsOf.get(individual) ?? [], ({ date }) => occasionOf.get(date));
    return effort.map((_, occasion) => codeOf((on.get(occasion) ?? []).map(sidesOf))).join('');
  };
  const sideless = usable.filter((sighting) => sidesOf(sighting) === '').length;
  return {
    captures: new Map(animals.map(({ individual }) => [individual, historyOf(individual)])),
    warnings:
      sideless > 0
        ? [
            `Left out for want of a side: ${count(sideless, 'encounter')} with no accepted photo whose side is known.`,
          ]
        : [],
  };
}

/** From what each encounter of an occasion showed: "L", "R", both or neither. */
function codeOf(encounters: readonly string[]): string {
  if (encounters.some(({ length }) => length > 1)) return 'B';
  const seen = [...new Set(encounters.join(''))];
  return seen.length > 1 ? 'S' : (seen[0] ?? '0');
}
