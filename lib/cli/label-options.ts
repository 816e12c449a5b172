// The options by which `import` reads what a photo manager wrote.
import { Option } from '@commander-js/extra-typings';
import {
  awaitsChoice,
  branchOf,
  describePlace,
  isPlainPlace,
  labelChoiceSchema,
  parsePlaces,
  parseStars,
  REJECTED_CHOICES,
  type LabelChoice,
  type LabelOffer,
} from '@/lib/formats/labels/choice';
import { parseInput } from '@/lib/catalogue/input';
import { sum } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';

const EXAMPLES = 3;

const repeatable = <Usage extends string>(usage: Usage, description: string) =>
  new Option(usage, `${description}; repeatable`).argParser((value, earlier?: string[]) => [
    ...(earlier ?? []),
    value.normalize('NFC'),
  ]);

export const labelFlags = {
  idsFrom: repeatable(
    '--ids-from <place>',
    'read IDs from photos’ labels: a branch of keywords such as "Dolphins|ID", keywords, names, regions, people, title or none',
  ),
  notId: repeatable('--not-id <word>', 'a keyword that is no animal'),
  alsoId: repeatable('--also-id <word>', 'a keyword that is an animal, though it does not look like one'),
  stars: new Option(
    '--stars <totals>',
    'photos’ stars as quality on the study’s scale: 5=8,4=7,3=5, or none',
  ),
  rejected: new Option(
    '--rejected <choice>',
    'photos marked as rejected (default with --ids-from: unidentified)',
  ).choices(REJECTED_CHOICES),
};

export function toLabelChoice(flags: {
  idsFrom?: string[];
  notId?: string[];
  alsoId?: string[];
  stars?: string;
  rejected?: LabelChoice['rejected'];
}): LabelChoice {
  const { idsFrom, notId: notIds, alsoId: alsoIds, stars, rejected } = flags;
  return parseInput(labelChoiceSchema, {
    ...{ notIds, alsoIds, rejected },
    from: idsFrom && parsePlaces(idsFrom),
    stars: stars === undefined ? undefined : parseStars(stars),
  });
}

function optionFor(place: string): string {
  const branch = branchOf(place)?.join('|');
  if (!branch) return `--ids-from ${place}`;
  return `--ids-from ${JSON.stringify(isPlainPlace(branch) || branch === 'none' ? place : branch)}`;
}

function describeOffered({ place, photos, ids, words }: LabelOffer['places'][number]): string {
  const examples = words.filter(({ isId }) => isId).slice(-EXAMPLES);
  return `${describePlace(place)}: ${count(ids, 'ID')} on ${count(photos, 'photo')}, such as ${examples.map(({ word }) => word).join(', ')}.`;
}

/** About labels that were seen but not used. */
export function labelHints(offer: LabelOffer | undefined): string[] {
  if (!offer) return [];
  const { places, likely, used, stars } = offer;
  const inUse = places.filter(({ place }) => used.from?.includes(place));
  const isInVain = inUse.length > 0 && inUse.every(({ ids }) => ids === 0);
  const offered = places.filter(({ place }) => likely.includes(place));
  const possible = places.find(({ ids }) => ids > 0);
  const starred = sum(stars, (photos) => photos);
  const settled = [...(used.notIds ?? []), ...(used.alsoIds ?? [])];
  const passed = inUse.flatMap(({ words }) =>
    words.flatMap(({ word, isId }) => (isId || settled.includes(word) ? [] : word)),
  );
  return [
    (awaitsChoice(offer) || (isInVain && likely.length > 0)) &&
      `The photos’ labels seem to hold IDs, which were not used. ${offered.map(describeOffered).join(' ')} To use them, import the photos again with ${likely.map(optionFor).join(' ')}.`,
    likely.length === 0 &&
      (!used.from || isInVain) &&
      possible &&
      `The photos have labels, which were not used. If they name the animals, import the photos again with ${optionFor(possible.place)}, or another place: inspect shows a photo’s labels.`,
    passed.length > 0 &&
      `Not taken for IDs, unless you give --also-id: ${passed.slice(0, 10).join(', ')}${passed.length > 10 ? ', …' : '.'}`,
    inUse.length > 0 &&
      !used.stars &&
      starred > 0 &&
      `The stars of ${count(starred, 'photo')} were not used. --stars reads them as quality.`,
  ].filter((text) => typeof text === 'string');
}
