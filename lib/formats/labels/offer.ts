// Where the IDs seem to be in a set of photos' labels. It is offered, never applied unasked.
import { groupBy, naturalOrder } from '@/lib/collections';
import { PLACES, placeOfBranch, type LabelChoice, type LabelOffer } from './choice';
import { appliedKeywords, idsAmong, isUnder, levelOfAnimal, mayBeAnimal, wordsAt } from './places';
import { REJECTED, type Labels } from './types';
import { looksLikeId, namesAnimals, namesOtherThings } from './words';

type Offered = LabelOffer['places'][number];

interface Candidate extends Offered {
  credit: number;
}

const BRANCHES_TRIED = 200;
const OTHER_PLACES_SHOWN = 8;
const WORDS_SHOWN = 1000;
const CREDIBLE = 0.6;

/** The share of these IDs that are codes, or animals of the study. */
const creditOf = (ids: Set<string>, known: ReadonlySet<string>): number =>
  [...ids].filter((id) => known.has(id) || looksLikeId(id)).length / (ids.size || 1);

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
    credit: creditOf(ids, known),
  };
}

interface Branch {
  levels: string[];
  /** Those that hang from it, and not from a branch below. */
  words: string[];
}

/** The most used first. */
function usedBranches(photos: Labels[]): Branch[] {
  const hanging = photos
    .flatMap(appliedKeywords)
    .filter((keyword) => keyword.length > 1)
    .map((keyword) => ({
      keyword,
      at: mayBeAnimal(keyword) ? 1 + levelOfAnimal(keyword.slice(1)) : keyword.length - 1,
    }))
    .map(({ keyword, at }) => ({ levels: keyword.slice(0, at), word: keyword[at] }));
  return [...groupBy(hanging, ({ levels }) => placeOfBranch(levels).toLowerCase()).values()]
    .sort((a, b) => b.length - a.length)
    .map((uses) => ({ levels: uses[0].levels, words: [...new Set(uses.map(({ word }) => word))] }));
}

function holdsIds({ levels, words }: Branch, known: ReadonlySet<string>): boolean {
  const ids = idsAmong(placeOfBranch(levels), words, known);
  if (ids.size === 0 || levels.some(namesOtherThings)) return false;
  return creditOf(ids, known) >= CREDIBLE || namesAnimals(levels[levels.length - 1]);
}

/** Pods or sexes that all hold IDs count as the one branch above them. */
function branchesOfIds(used: Branch[], known: ReadonlySet<string>): string[] {
  const holding = new Set(used.filter((branch) => holdsIds(branch, known)));
  const widest = [...holding].map(({ levels }) => {
    const wider = levels
      .map((_, at) => levels.slice(0, at + 1))
      .find((above) => {
        const below = used.filter(
          (other) => isUnder([...other.levels, ''], above) && !other.levels.some(namesOtherThings),
        );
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
  const likely = likelyPlaces(branchesOfIds(branches, known), labelled, judge);
  const leading = [...new Set([...(used.from ?? []), ...likely])];
  const otherBranches = branches.map(({ levels }) => placeOfBranch(levels));
  const others = [...Object.keys(PLACES), ...otherBranches.slice(0, OTHER_PLACES_SHOWN)]
    .filter((place) => !leading.includes(place))
    .map(judge)
    // Numbers that pass for years may yet be IDs.
    .filter(({ place, ids, words }) => ids > 0 || (place === 'keywords' && words.length > 0))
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
