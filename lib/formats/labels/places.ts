// The words that each place of a photo's labels holds, and which of them are taken for IDs.
import { quietly } from '../cells/cell';
import { parseIdentity } from '../sightings/identities';
import { branchOf, isPlainPlace, type LabelChoice, type PLACES } from './choice';
import type { Keyword, Labels } from './types';
import {
  gradesAmong,
  hasFormOfId,
  isDescription,
  isOtherNumber,
  looksLikeId,
  namesOtherThings,
  wordsInTitle,
} from './words';

/** Where Finmark's own sidecars have their IDs. */
export const OWN_BRANCH = ['Finmark', 'ID'];

const same = (a: string, b: string | undefined): boolean => a.toLowerCase() === b?.toLowerCase();
export const isUnder = (keyword: Keyword, branch: string[]): boolean =>
  keyword.length > branch.length && branch.every((level, at) => same(level, keyword[at]));

/** Teams file an animal under its pod, and its left side under the animal. */
export function levelOfAnimal(levels: string[]): number {
  const found = [looksLikeId, (level: string) => !isDescription(level)]
    .map((fits) => levels.findLastIndex(fits))
    .find((at) => at >= 0);
  return found ?? levels.length - 1;
}

/** Some programs list a keyword's parents too. A parent with an ID is a mother beside her calf. */
export const appliedKeywords = ({ keywords }: Labels): Keyword[] =>
  keywords.filter(
    (keyword) =>
      looksLikeId(keyword[keyword.length - 1]) || !keywords.some((other) => isUnder(other, keyword)),
  );

export const mayBeAnimal = (keyword: Keyword): boolean => !keyword.slice(0, -1).some(namesOtherThings);

function wordsUnder(branch: string[], labels: Labels): string[] {
  return appliedKeywords(labels)
    .filter((keyword) => isUnder(keyword, branch))
    .map((keyword) => keyword.slice(branch.length))
    .filter(mayBeAnimal)
    .map((levels) => levels[levelOfAnimal(levels)]);
}

const WORDS: Record<keyof typeof PLACES, (labels: Labels) => string[]> = {
  keywords: (labels) => wordsUnder([], labels).filter(hasFormOfId),
  names: (labels) =>
    appliedKeywords(labels).flatMap(([word, below]) => (below || hasFormOfId(word) ? [] : word)),
  regions: ({ regions }) => regions.map(({ name }) => name),
  people: ({ people }) => people,
  title: ({ title }) => wordsInTitle(title ?? ''),
};

const LONGEST_ID = 100;

export function wordsAt(place: string, labels: Labels): string[] {
  const words = isPlainPlace(place) ? WORDS[place](labels) : wordsUnder(branchOf(place) ?? [], labels);
  return [...new Set(words)].filter((word) => word.length <= LONGEST_ID);
}

/** Of the words that a place holds in all the photos, those that seem to be animals. `known` are the study's IDs. */
export function idsAmong(place: string, words: string[], known: ReadonlySet<string>): Set<string> {
  const branch = branchOf(place);
  if (branch && isUnder([...branch, ''], OWN_BRANCH)) return new Set(words);
  // Loose keywords and titles hold anything. Elsewhere, 2019 may well be an animal.
  const isMixed = ['keywords', 'names', 'title'].includes(place);
  const codes = words.filter(looksLikeId);
  const grades = isMixed ? gradesAmong(codes) : [];
  const areCodes = place === 'title' && 2 * codes.length >= words.length;
  const seemsAnimal = (word: string): boolean =>
    parseIdentity(word, quietly) !== null &&
    !isDescription(word) &&
    !grades.includes(word) &&
    !(isMixed && isOtherNumber(word)) &&
    (!areCodes || looksLikeId(word));
  return new Set(words.filter((word) => known.has(word) || seemsAnimal(word)));
}

/** The IDs of each photo. */
export function chosenIds(
  photos: Labels[],
  { from = [], notIds, alsoIds }: LabelChoice,
  known: ReadonlySet<string>,
): string[][] {
  const [refused, added] = [new Set(notIds), new Set(alsoIds)];
  const byPlace = from.map((place) => {
    const words = photos.map((labels) => wordsAt(place, labels));
    const ids = idsAmong(place, [...new Set(words.flat())], known);
    return words.map((own) => own.filter((word) => !refused.has(word) && (ids.has(word) || added.has(word))));
  });
  return photos.map((_, at) => [...new Set(byPlace.flatMap((ids) => ids[at]))]);
}
