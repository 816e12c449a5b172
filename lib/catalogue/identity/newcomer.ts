// "New" holds if the reviewer has had the chance to compare the animal with every individual that could be it.
// An animal without an ID never stands in the way: it can get one only through this same check.
import { idsOf } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import type { Encounter } from '@/lib/platform/database/generated/client';
import type { Change } from '../change';
import { strengthOf, UNCALIBRATED } from '../matching/calibration';
import {
  countUntraced,
  entryOf,
  leaveOut,
  loadGallery,
  scoreGallery,
  type GalleryEntry,
} from '../matching/gallery';
import { reasonToShow } from '../matching/lookalikes';
import { standingsIn } from '../matching/stamp';
import { latestResult } from '../matching/stored-check';

class Arrivals extends InputError {
  readonly arrivalIds: string[];

  constructor(entries: GalleryEntry[]) {
    const names = entries.map(({ label }) => label).join(' and ');
    super(
      `The catalogue has grown since these candidates were ranked. Compare it with ${names}, then decide.`,
    );
    this.arrivalIds = idsOf(entries.map(({ animal }) => animal));
  }
}

/** The individuals for whose sake a confirmation was refused. Goes by shape, as `objectionsIn` does. */
export const arrivalsIn = (error: unknown): string[] | undefined =>
  (error as Partial<Arrivals> | null)?.arrivalIds;

/** `stamp` is that of the candidates on the reviewer's page. */
export async function requireNew(
  { tx, actor: { studyId } }: Change,
  { id, number, grade }: Encounter,
  stamp: unknown,
): Promise<void> {
  const gallery = await loadGallery(studyId, { tx });
  const own = entryOf(gallery, id);
  if (!own)
    throw new InputError(
      `Encounter ${number} has been graded ${grade}, which cannot be recognised. Reject the proposal, or change the grade.`,
    );
  if ((await countUntraced(tx, studyId, id)) > 0)
    throw new InputError(
      'Photos of this animal or of the catalogue are still being traced, so the candidates are not complete. Confirm once they are.',
    );
  const standingOf = standingsIn(typeof stamp === 'string' ? stamp : '');
  if (standingOf(own) === 'unseen')
    throw new InputError(
      `The photos of encounter ${number} have changed since its candidates were ranked. Look at them again, then confirm.`,
    );

  const { query, others } = leaveOut(gallery, id);
  const since = others.filter(
    (entry) => entry.animal.kind === 'individual' && standingOf(entry) !== 'with-id',
  );
  if (since.length === 0) return;
  const thresholds = (await latestResult(studyId, tx))?.calibration?.thresholds ?? UNCALIBRATED;
  const scored = await scoreGallery(query, since, 'interactive');
  const strengths = new Map(scored.map(({ entry, score }) => [entry, strengthOf(score, thresholds)]));
  // One that was a candidate already needs only the warning that an individual gets. Any other is cleared by the matcher, or shown.
  const arrivals = since.filter(
    (entry) =>
      reasonToShow(own, entry, strengths.get(entry)) ??
      (standingOf(entry) === 'unseen' && strengths.get(entry) !== 'unlikely'),
  );
  if (arrivals.length > 0) throw new Arrivals(arrivals);
}
