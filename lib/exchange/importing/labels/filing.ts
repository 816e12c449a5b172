// Files photos under the animals that their labels name, as a pattern files them by their paths.
import { InputError } from '@/lib/errors';
import {
  describePlace,
  fateOfRejected,
  latestChoice,
  type LabelChoice,
  type LabelOffer,
} from '@/lib/formats/labels/choice';
import { boxOfAnimal } from '@/lib/formats/labels/labelled';
import { REJECTED } from '@/lib/formats/labels/types';
import type { NamedPhoto } from '@/lib/formats/names/read';
import type { SheetOptions } from '@/lib/formats/sightings/types';
import { possibleQualities, qualityFromTotal, totalFromQuality } from '@/lib/histories/scales/quality';
import { STANDARD_SCALES } from '@/lib/histories/scales/standard';
import { runInThread } from '@/lib/platform/threads/pool';
import { anyOf, count } from '@/lib/wording';
import type { FiledPhoto } from '../named-photos';
import type { Answers } from '../stored';
import { contradiction, holderFor, holdingsOf, type Holdings } from './holders';
import type { PhotoLabels, ShotLabels } from './photo-labels';
import type { StudyPhoto } from './study-photos';

interface LabelOptions {
  studyId: string | undefined;
  answers: Answers;
  defaults: SheetOptions;
  rememberedLabels?: LabelChoice;
}

interface LabelFiling {
  /** A photo stands here once for each of its animals. */
  photos: FiledPhoto[];
  offer: LabelOffer | undefined;
  namesAnimals: boolean;
  warnings: string[];
}

const NO_NAME: NamedPhoto = { individual: null, date: null, site: null };

function totalsOf({ scales: { quality: scale } = STANDARD_SCALES }: SheetOptions): number[] {
  return possibleQualities(scale).map((quality) => totalFromQuality(quality, scale));
}

/** The answers, over what the study remembers. Remembered stars lapse if the scale no longer has their totals. */
export function choiceFor({ answers, defaults, rememberedLabels }: LabelOptions): LabelChoice {
  const [choice, totals] = [latestChoice(rememberedLabels, answers.labels), totalsOf(defaults)];
  const odd = choice.stars?.find((total) => total !== null && !totals.includes(total));
  if (odd === undefined) return choice;
  if (!answers.labels?.stars) return { ...choice, stars: undefined };
  throw new InputError(`No photo can total ${odd} on this study’s scale. Give stars ${anyOf(totals)}.`);
}

function underEach(
  ids: string[],
  filed: FiledPhoto,
  shot: ShotLabels,
  held: StudyPhoto | undefined,
  holdings: Holdings,
): FiledPhoto[] {
  const { photo, reading } = filed;
  const holders = holdings.holders.get(photo.sha256) ?? [];
  const fault = contradiction(ids, holders, holdings);
  if (fault) return [{ ...filed, reading: { fault } }];
  // What people have settled in the app outranks the camera, and a sidecar that only repeats the camera.
  const isSettled = held && (photo.takenAt ?? held.recordedAt) === held.recordedAt;
  if (isSettled) photo.takenAt = held.takenAt;
  const named = reading && !('fault' in reading) ? reading : NO_NAME;
  const stated = shot.date ?? named.date ?? (photo.takenAt ? null : shot.day);
  return ids.map((individual) => ({
    ...filed,
    isLabelled: true,
    reading: { ...named, individual, date: (isSettled && holders.at(0)?.date) || stated },
    box: boxOfAnimal(individual, ids, shot.labels, { ...photo, orientation: shot.orientation }),
    encounter: holderFor(individual, ids, holders, holdings)?.number,
  }));
}

function warningsAbout(offer: LabelOffer, ids: string[][], given: LabelChoice = {}): string[] {
  const { from = [], stars = [] } = offer.used;
  const [places, fate] = [
    anyOf(from.map((place) => `“${describePlace(place)}”`)),
    fateOfRejected(offer.used),
  ];
  const hasIds = ids.some(({ length }) => length > 0);
  const isScored = stars.some((total, at) => total !== null && offer.stars[at] > 0);
  return [
    hasIds && !given.from && `IDs are read from ${places}, as in an earlier import.`,
    !hasIds && from.length > 0 && `No photo has an ID in ${places}.`,
    isScored && !given.stars && 'Stars are read as quality, as in an earlier import.',
    fate !== 'keep' &&
      offer.rejected > 0 &&
      `${fate === 'leave-out' ? 'Left out' : 'Given no ID'}: ${count(offer.rejected, 'photo')} marked as rejected.`,
  ].filter((text) => typeof text === 'string');
}

export async function fileByLabels(
  filed: FiledPhoto[],
  photoLabels: PhotoLabels,
  choice: LabelChoice,
  { studyId, answers, defaults }: LabelOptions,
): Promise<LabelFiling> {
  const unlabelled = { photos: filed, offer: undefined, namesAnimals: false, warnings: [] };
  if (filed.length === 0) return unlabelled;
  const shots = filed.map(({ photo }) => photoLabels.of(photo));
  const held = filed.map(({ photo }) => photoLabels.study.withBytesOf(photo));
  const holdings = await holdingsOf(
    studyId,
    held.flatMap((photo) => photo?.sha256 ?? []),
  );
  const order = { photos: shots.map(({ labels }) => labels), choice, known: [...holdings.animals.keys()] };
  const { offer: found, ids } = await runInThread('judgeLabels', order, 'interactive');
  if (!found) {
    const warnings = answers.labels?.from?.length
      ? ['No photo has keywords, a title or a named region.']
      : [];
    return { ...unlabelled, warnings };
  }

  const [fate, scale] = [fateOfRejected(choice), (defaults.scales ?? STANDARD_SCALES).quality];
  const photos = filed.flatMap((one, at): FiledPhoto[] => {
    const rating = shots[at].labels.rating ?? 0;
    if (rating === REJECTED && fate !== 'keep')
      return fate === 'leave-out' ? [] : [{ ...one, reading: NO_NAME }];
    const total = choice.stars?.[rating - 1] ?? null;
    const scored =
      total === null ? one : { ...one, score: { total, quality: qualityFromTotal(total, scale) } };
    if (ids[at].length > 0) return underEach(ids[at], scored, shots[at], held[at], holdings);
    return [answers.pattern ? scored : { ...scored, reading: NO_NAME }];
  });
  const offer = { ...found, totals: totalsOf(defaults) };
  const namesAnimals = ids.some(({ length }) => length > 0);
  const warnings = warningsAbout(offer, ids, answers.labels);
  // These photos do not have their IDs where the last ones had, so the question is open again.
  if (!namesAnimals && choice.from?.length && !answers.labels?.from)
    offer.used = { ...choice, from: undefined, rejected: fate };
  return { photos, offer, namesAnimals, warnings };
}
