// How a person wants photos' labels read. The browser uses this file too.
import { z } from 'zod';
import { InputError } from '@/lib/errors';

/** Where IDs can be, beside a branch of the keyword tree. */
export const PLACES = {
  keywords: 'Keywords that look like IDs',
  names: 'Other keywords, as names',
  regions: 'Names of regions',
  people: 'Person shown',
  title: 'Title',
};

const BRANCH = 'keywords:';

export const placeOfBranch = (levels: string[]): string => BRANCH + levels.join('|');
export const branchOf = (place: string): string[] | null =>
  place.startsWith(BRANCH) ? place.slice(BRANCH.length).split('|') : null;

export const isPlainPlace = (place: string): place is keyof typeof PLACES => Object.hasOwn(PLACES, place);

export const describePlace = (place: string): string =>
  isPlainPlace(place) ? PLACES[place] : `Keywords under ${branchOf(place)?.join(' › ')}`;

const word = z
  .string()
  .max(1000)
  .transform((text) => text.replace(/[\0\p{Cs}]/gu, '').normalize('NFC'));

const MOST_WORDS = 5000;

export const REJECTED_CHOICES = ['unidentified', 'leave-out', 'keep'] as const;

export const labelChoiceSchema = z.object({
  /** Empty if the labels hold no IDs. */
  from: z
    .array(word.refine((place) => isPlainPlace(place) || branchOf(place), 'IDs cannot be read from there.'))
    .max(500)
    .optional(),
  /** Words that are no IDs, and words that are, whatever they look like. */
  notIds: z.array(word).max(MOST_WORDS).optional(),
  alsoIds: z.array(word).max(MOST_WORDS).optional(),
  /** The total on the study's scale for one star, for two, and so on. */
  stars: z.array(z.int().min(0).nullable()).max(5).optional(),
  rejected: z.enum(REJECTED_CHOICES).optional(),
});
export type LabelChoice = z.infer<typeof labelChoiceSchema>;

/** Of two answers about one thing, or one word, the later counts. */
export function latestChoice(earlier: LabelChoice = {}, later: LabelChoice = {}): LabelChoice {
  const words = (own: 'notIds' | 'alsoIds', opposite: 'notIds' | 'alsoIds'): string[] =>
    [...new Set([...(earlier[own] ?? []), ...(later[own] ?? [])])]
      .filter((one) => later[own]?.includes(one) || !later[opposite]?.includes(one))
      .slice(-MOST_WORDS);
  return {
    from: later.from ?? earlier.from,
    notIds: words('notIds', 'alsoIds'),
    alsoIds: words('alsoIds', 'notIds'),
    stars: later.stars ?? earlier.stars,
    rejected: later.rejected ?? earlier.rejected,
  };
}

/** A rejected photo may be a wrong match as well as a poor picture. Where no label is used, its flag is not either. */
export const fateOfRejected = ({ rejected, from }: LabelChoice): NonNullable<LabelChoice['rejected']> =>
  rejected ?? (from?.length ? 'unidentified' : 'keep');

/** What an import's photos have in each place, for a person to choose from. */
export const labelOfferSchema = z.object({
  /** Of the photos that no sheet names, those with any label. */
  photos: z.int(),
  places: z.array(
    z.object({
      place: z.string(),
      /** Those to which it gives an ID, and how many IDs that makes. */
      photos: z.int(),
      ids: z.int(),
      /** `isId` is Finmark's view, before the person's. The doubtful come first, and a long list is cut. */
      words: z.array(z.object({ word: z.string(), photos: z.int(), isId: z.boolean() })),
    }),
  ),
  likely: z.array(z.string()),
  /** Photos with one star, with two, and so on. */
  stars: z.array(z.int()),
  rejected: z.int(),
  /** The totals of the study's scale of quality, best first. */
  totals: z.array(z.int()),
  /** What the import went by: the person's answers, over what the study remembers. */
  used: labelChoiceSchema,
});
export type LabelOffer = z.infer<typeof labelOfferSchema>;

export const awaitsChoice = (offer: LabelOffer | undefined): boolean =>
  offer !== undefined && offer.likely.length > 0 && offer.used.from === undefined;

/** As typed for the command, where a branch needs no prefix. */
export function parsePlaces(typed: string[]): string[] {
  return typed.flatMap((text) => {
    if (text === 'none') return [];
    if (isPlainPlace(text)) return text;
    const levels = (branchOf(text) ?? text.split('|')).map((level) => level.trim()).filter(Boolean);
    if (levels.length > 0) return placeOfBranch(levels);
    throw new InputError(
      `--ids-from needs ${Object.keys(PLACES).join(', ')} or a branch of keywords, such as "Dolphins|ID".`,
    );
  });
}

/** `5=8,4=7,3=5`, or `none`. */
export function parseStars(typed: string): NonNullable<LabelChoice['stars']> {
  const totals: (number | null)[] = [null, null, null, null, null];
  for (const pair of typed === 'none' ? [] : typed.split(',')) {
    const [, stars, total] = /^\s*([1-5])\s*=\s*(\d{1,6})\s*$/.exec(pair) ?? [];
    if (!stars)
      throw new InputError(`"${pair}" in --stars gives no stars their quality. Write it like 5=8,4=7,3=5.`);
    totals[Number(stars) - 1] = Number(total);
  }
  return totals;
}
