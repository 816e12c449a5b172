/** Histories that say where each animal was seen. A state is a site, or a named set of sites. */
import { commonest, groupBy, naturalOrder } from '@/lib/collections';
import { count } from '@/lib/wording';
import type { Histories } from './build';
import { outOfScope, type HistoryRules } from './rules';
import { datesIn } from './sampling';
import type { Fieldwork, Sighting } from './sighting';

export interface State {
  /** Its letter in the histories. */
  code: string;
  name: string;
  sites: string[];
  /** The occasions, counted from 1, on which nobody looked there. */
  unsurveyed: number[];
}

/** Without those that stand for a sex or a side. Each pair of states has two rates, so more could not be fitted. */
const LETTERS = 'ABCDEGHJKN';
export const MOST_STATES = LETTERS.length;

/**
 * Every place with an encounter, counted or not, and lettered as they first appear. A letter then stays the same
 * under another threshold, as the study grows, and when a report withholds the names.
 */
export function statesOf(fieldwork: Fieldwork, { effort }: Histories, rules: HistoryRules): State[] {
  const sightings = fieldwork.sightings
    .filter(({ date, site }) => !outOfScope(date, [site], rules))
    .sort((a, b) => a.date.localeCompare(b.date) || a.encounterId.localeCompare(b.encounterId));
  const sitesOn = groupBy(sightings, ({ date }) => date);
  const searched = effort.map(
    ({ trips, ...dates }) =>
      new Set([
        ...trips.flatMap(({ sites }) => sites),
        ...datesIn(dates).flatMap((date) => sitesOn.get(date)?.map(({ site }) => site) ?? []),
      ]),
  );
  const met = new Set(sightings.flatMap(({ site }) => site ?? []));
  const places = new Set(
    [...met].map((site) => rules.siteSets?.find(({ sites }) => sites.includes(site)) ?? site),
  );
  return [...places].map((place, index) => {
    const { name, sites: all } = typeof place === 'string' ? { name: place, sites: [place] } : place;
    const sites = all
      .filter((site) => rules.sites.length === 0 || rules.sites.includes(site))
      .sort(naturalOrder);
    const unsurveyed = searched.flatMap((some, at) => (sites.some((site) => some.has(site)) ? [] : at + 1));
    return { code: LETTERS.charAt(index), name, sites, unsurveyed };
  });
}

/** The histories in the states' letters, by individual. An encounter without a site says nothing of them. */
export function inStates(
  { animals }: Histories,
  states: readonly State[],
): { captures: Map<string, string>; warnings: string[] } {
  const codes = new Map(states.flatMap(({ code, sites }) => sites.map((site) => [site, code])));
  const codesOf = (sightings: Sighting[]): string[] =>
    sightings.flatMap(({ site }) => codes.get(site ?? '') ?? []);
  const occasions = animals.flatMap(({ sightings }) => sightings.filter(({ length }) => length > 0));
  const siteless = occasions.flat().filter(({ site }) => site === null).length;
  const inSeveral = occasions.filter((sightings) => new Set(codesOf(sightings)).size > 1).length;
  return {
    captures: new Map(
      animals.map(({ individual, sightings }) => [
        individual,
        sightings.map((some) => mostOften(codesOf(some))).join(''),
      ]),
    ),
    warnings: [
      siteless > 0 && `Left out for want of a site: ${count(siteless, 'encounter')}.`,
      inSeveral > 0 &&
        `Seen in several places on one occasion: ${inSeveral} of ${count(occasions.length, 'sighting')}. Each counts where the animal was met most often, or else last, which understates movement.`,
    ].filter((warning) => warning !== false),
  };
}

/** Of equals the last, since the next gap starts from there. */
const mostOften = (codes: readonly string[]): string =>
  codes.length > 0 ? commonest(codes.toReversed()) : '0';
