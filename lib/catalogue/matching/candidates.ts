import { idsOf, naturalOrder } from '@/lib/collections';
import { agreementScore, compareFeatures, featuresOf, type Agreement } from '@/lib/marks/features';
import { fitOf, isNarrowing, type AnimalFilter } from '@/lib/marks/filter';
import type { Vocabulary } from '@/lib/marks/vocabulary';
import { db } from '@/lib/platform/database/client';
import { THREADS } from '@/lib/platform/threads/pool';
import { findLeadingEncounters, findUntracedEncounters, type EncounterView } from '../encounters/views';
import type { Animal } from '../identity/animal';
import { loadTraits } from '../encounters/traits';
import { looseForm } from '../individuals/typed-ids';
import { UNCALIBRATED, strengthOf, type MatchStrength } from './calibration';
import {
  countUntraced,
  entryOf,
  leaveOut,
  loadGallery,
  scoreGallery,
  type GalleryEntry,
  type Scored,
} from './gallery';
import { reasonToShow, type Lookalike } from './lookalikes';
import { stampOf } from './stamp';
import { latestResult } from './stored-check';

interface Match {
  rank: number;
  score: number;
  verdict: MatchStrength;
  /** The pair of photos that agree best. */
  queryFinId: string;
  finId: string;
}

export interface Candidate {
  animal: Animal;
  label: string;
  /** Null when either side has no traced fin, so that only the eye can compare them. */
  match: Match | null;
  /** Null unless both have some of the nine features in common. */
  features: Agreement | null;
  /** The filter let it through only because something about it is not recorded. */
  unknown: boolean;
  encounters: EncounterView[];
}

export interface Ranking {
  candidates: Candidate[];
  /** How many animals there are to choose from, shown or not. */
  total: number;
  /** In the review of a newcomer. They are among the candidates, whatever was searched for. */
  lookalikes: Lookalike[];
  /** How many the filter left out. */
  excluded: number;
  /** The verdict on the best of them, if any could be scored. */
  best: MatchStrength | null;
  /** How many of the study's own resightings the verdicts rest on; null while they are uncalibrated. */
  calibratedOn: number | null;
  /** How many of the photos that should be compared are still waiting to be traced. */
  untraced: number;
  stamp: string;
}

export const FIRST_CANDIDATES = 9;
/** Each may have dozens of encounters. */
const PHOTOS_PER_SIDE = 2;

export interface RankOptions {
  limit: number;
  /** Part of an ID. */
  search?: string;
  only?: Animal;
  /** Ranks no others, which is far quicker. The encounter's own animal must be among them. */
  among?: Animal[];
  /** For the review of "this is new", with any individuals for whose sake a confirmation was refused. */
  newcomer?: { arrivalIds: string[] };
  /** What is ranked against, if that is a stack and no encounter yet. */
  stack?: GalleryEntry;
  narrowing?: { filter: AnimalFilter; vocabulary: Vocabulary };
  /** Puts the nine features before the fin's outline. */
  byFeatures?: boolean;
}

/** Ranks every other animal of the study against the leading photos of an encounter. It suggests, and decides nothing. */
export async function rankCandidates(
  studyId: string,
  encounterId: string,
  selection: RankOptions,
): Promise<Ranking> {
  const calibration = (await latestResult(studyId))?.calibration;
  const gallery = await loadGallery(studyId, { only: selection.among });
  const { query, others } = leaveOut(gallery.concat(selection.stack ?? []), encounterId);
  const matches = new Map<GalleryEntry, Match>();
  for (const { entry, score, queryFin, fin } of await scoreGallery(query, others, 'interactive')) {
    const verdict = strengthOf(score, calibration?.thresholds ?? UNCALIBRATED);
    matches.set(entry, { rank: matches.size + 1, score, verdict, queryFinId: queryFin.id, finId: fin.id });
  }
  const unscored = others
    .filter((entry) => !matches.has(entry))
    .sort((a, b) => naturalOrder(a.label, b.label));

  const { limit, search = '', only, byFeatures, newcomer } = selection;
  const narrowing =
    selection.narrowing && isNarrowing(selection.narrowing.filter) ? selection.narrowing : null;
  const ownFeatures = featuresOf(await findUntracedEncounters(studyId, { id: encounterId }));
  const traits = narrowing || ownFeatures.size > 0 ? await loadTraits(studyId) : () => [];
  const wanted = looseForm(search);
  const ranked = [...matches.keys(), ...unscored];
  const own = entryOf(gallery, encounterId);
  const lookalikes = ranked.flatMap((entry): Lookalike[] => {
    const { animal, label } = entry;
    if (!newcomer || !own || animal.id === own.animal.id) return [];
    const hasArrived = newcomer.arrivalIds.includes(animal.id);
    const reason = reasonToShow(own, entry, matches.get(entry)?.verdict) ?? (hasArrived && 'arrived');
    return reason ? [{ animal, label, reason }] : [];
  });
  const isLookalike = ({ animal }: GalleryEntry): boolean => lookalikes.some((one) => one.animal === animal);
  const judged = ranked
    .filter(({ animal }) => !only || animal.id === only.id)
    .filter((entry) => looseForm(entry.label).includes(wanted) || isLookalike(entry))
    .map((entry) => {
      const records = traits(entry.encounters);
      const fit = narrowing ? fitOf(records, narrowing.filter, narrowing.vocabulary) : 'fits';
      return { entry, fit, features: compareFeatures(ownFeatures, featuresOf(records)) };
    });
  // The sort is stable, so the outline breaks ties. Without an outline, features are all there is.
  if (byFeatures || matches.size === 0)
    judged.sort((a, b) => agreementScore(b.features) - agreementScore(a.features));
  const chosen = judged.filter(({ fit }) => fit !== 'excluded');
  const shown = chosen.filter(({ entry }, place) => place < limit || isLookalike(entry));
  const views = await findLeadingEncounters(
    studyId,
    { id: { in: shown.flatMap(({ entry }) => idsOf(entry.encounters)) } },
    {
      perSide: only ? undefined : PHOTOS_PER_SIDE,
      alsoFinIds: shown.flatMap(({ entry }) => matches.get(entry)?.finId ?? []),
    },
  );
  return {
    candidates: shown.map(({ entry, fit, features }) => ({
      animal: entry.animal,
      label: entry.label,
      match: matches.get(entry) ?? null,
      features: features.agreeing.length + features.differing.length > 0 ? features : null,
      unknown: fit === 'unknown',
      encounters: views.filter((view) => entry.encounters.some(({ id }) => id === view.id)),
    })),
    total: chosen.length,
    lookalikes,
    excluded: judged.length - chosen.length,
    best: [...matches.values()][0]?.verdict ?? null,
    calibratedOn: calibration?.resightings ?? null,
    untraced: await countUntraced(db(), studyId, newcomer && encounterId),
    stamp: stampOf(gallery),
  };
}

/** Searches for the next encounter while a person looks at this one, if a thread can be spared. */
export async function rankAhead(studyId: string, encounterId: string): Promise<void> {
  if (THREADS < 2) return;
  try {
    const { query, others } = leaveOut(await loadGallery(studyId), encounterId);
    await scoreGallery(query, others, 'interactive');
  } catch {
    // Nobody is waiting for it. The page that needs it will try again, and report the fault.
  }
}

/** The pair of photos in which two individuals look most alike. */
export async function closestFins(
  studyId: string,
  oneId: string,
  otherId: string,
): Promise<Scored | undefined> {
  const gallery = await loadGallery(studyId);
  const [one, other] = [oneId, otherId].map((id) => gallery.filter(({ animal }) => animal.id === id));
  const query = one.flatMap(({ fins }) => fins);
  return (await scoreGallery(query, other, 'interactive')).at(0);
}
