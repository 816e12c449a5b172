// Where the IDs seem to be in a set of photos' labels. It is offered, never applied unasked.
import { groupBy, naturalOrder } from '@/lib/collections';
import { branchOf, PLACES, placeOfBranch, type LabelChoice, type LabelOffer } from './choice';
import { appliedKeywords, idsAmong, isUnder, levelOfAnimal, wordsAt } from './places';
import { REJECTED, type Labels } from './types';
import { looksLikeId, namesAnimals, namesOtherThings } from './words';

type Offered = LabelOffer['places'][number];

interface Candidate extends Offered {
  /** The share of its IDs that are codes, or animals of the study. */
  credit: number;
}

const BRANCHES_TRIED = 200;
const OTHER_PLACES_SHOWN = 8;
const WORDS_SHOWN = 1000;
const CREDIBLE = 0.6;

function candidateAt(place: string, photos: Labels[], known: ReadonlySet<string>): Candidate {
  const byPhoto = photos.map((labels) => wordsAt(place, labels));
  const uses = groupBy(byPhoto.flat(), (word) => word);
  const ids = idsAmong(place, [...uses.keys()], known);
  const isCredible = (word: string): boolean => ids.has(word) && (known.has(word) || looksLikeId(word));
  const words = [...uses]
    .map(([word, { length }]) => ({ word, photos: length, isId: ids.has(word) }))
    .sort((a, b) => +isCredible(a.word) - +isCredible(b.word) || naturalOrder(a.word, b.word));
  return {
    ...{ place, words, ids: ids.size },
    photos: byPhoto.filter((own) => own.some((word) => ids.has(word))).length,
    credit: [...ids].filter(isCredible).length / (ids.size || 1),
  };
}

/** The branches that keywords hang from, the most used first. */
function usedBranches(photos: Labels[]): string[][] {
  const branches = photos
    .flatMap(appliedKeywords)
    .filter((keyword) => keyword.length > 1)
    .map((keyword) => keyword.slice(0, 1 + levelOfAnimal(keyword.slice(1))));
  return [...groupBy(branches, (levels) => placeOfBranch(levels).toLowerCase()).values()]
    .sort((a, b) => b.length - a.length)
    .map(([levels]) => levels);
}

/** Branches of IDs. Pods or sexes that all hold IDs count as the one branch above them. */
function branchesOfIds(used: string[][], judge: (place: string) => Candidate): string[] {
  const holdsIds = (levels: string[]): boolean => {
    if (levels.some(namesOtherThings)) return false;
    const { ids, credit } = judge(placeOfBranch(levels));
    return ids > 0 && (credit >= CREDIBLE || namesAnimals(levels[levels.length - 1]));
  };
  const holding = new Set(used.filter(holdsIds));
  const widest = [...holding].map((levels) => {
    const wider = levels
      .map((_, at) => levels.slice(0, at + 1))
      .find((above) => {
        const below = used.filter((other) => isUnder([...other, ''], above));
        return below.length > 1 && below.every((other) => holding.has(other));
      });
    return placeOfBranch(wider ?? levels);
  });
  return [...new Set(widest)];
}

/** One kind of place: a second kind would add its stray words to IDs that the first already gives. */
function likelyPlaces(branches: string[], photos: Labels[], judge: (place: string) => Candidate): string[] {
  const credible = (place: string): boolean => judge(place).credit >= CREDIBLE;
  const reach = (places: string[]): number => {
    const ids = new Set(
      places.flatMap((one) => judge(one).words.flatMap(({ word, isId }) => (isId ? word : []))),
    );
    return photos.filter((labels) => places.some((one) => wordsAt(one, labels).some((word) => ids.has(word))))
      .length;
  };
  const kinds = [
    branches,
    ...['keywords', 'names', 'regions', 'people', 'title'].filter(credible).map((one) => [one]),
  ];
  const reaches = kinds.map(reach);
  // A branch is the surest sign, so a wider kind has to be much wider.
  const best = kinds.find((_, at) => reaches[at] > Math.max(...reaches) / 2) ?? [];
  // A frame with several fins often has its IDs as regions alone.
  const withRegions = best.length > 0 ? credible('regions') : judge('regions').ids > 0;
  return withRegions ? [...new Set([...best, 'regions'])] : best;
}

/** Undefined if no photo has a label. */
export function offerOf(
  photos: Labels[],
  used: LabelChoice,
  known: ReadonlySet<string>,
): Omit<LabelOffer, 'totals'> | undefined {
  const labelled = photos.filter(
    ({ keywords, people, regions, title, rating }) =>
      keywords.length + people.length + regions.length > 0 || title || rating,
  );
  if (labelled.length === 0) return undefined;
  const judged = new Map<string, Candidate>();
  const judge = (place: string): Candidate => {
    const candidate = judged.get(place) ?? candidateAt(place, labelled, known);
    judged.set(place, candidate);
    return candidate;
  };
  const branches = usedBranches(labelled).slice(0, BRANCHES_TRIED);
  const likely = likelyPlaces(branchesOfIds(branches, judge), labelled, judge);
  const leading = [...new Set([...(used.from ?? []), ...likely])];
  const isWithinLeading = (levels: string[]): boolean =>
    likely.some((place) => isUnder(levels, branchOf(place) ?? levels));
  const otherBranches = branches.filter((levels) => !isWithinLeading(levels)).map(placeOfBranch);
  const others = [...Object.keys(PLACES), ...otherBranches.slice(0, OTHER_PLACES_SHOWN)]
    .filter((place) => !leading.includes(place))
    .map(judge)
    .filter(({ words }) => words.length > 0)
    .sort((a, b) => b.credit - a.credit);
  const rated = (rating: number): number => labelled.filter((labels) => labels.rating === rating).length;
  return {
    photos: labelled.length,
    places: [...leading.map(judge), ...others].map(({ place, photos, ids, words }) => ({
      ...{ place, photos, ids },
      words: words.slice(0, WORDS_SHOWN),
    })),
    ...{ likely, used, stars: [1, 2, 3, 4, 5].map(rated), rejected: rated(REJECTED) },
  };
}
