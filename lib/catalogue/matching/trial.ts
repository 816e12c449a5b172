import { leaveOut, scoreGallery, type GalleryEntry } from './gallery';

/** One confirmed encounter, left out of the catalogue and matched against the rest. */
export interface LeaveOneOut {
  encounterId: string;
  individualId: string;
  /** How its own individual did; null if that has no other traced encounter. */
  own: { score: number; rank: number } | null;
  /** The best other individual: what would come first if the animal were new. */
  rival: { score: number; individualId: string; encounterId: string } | null;
}

export async function runTrial(
  catalogue: GalleryEntry[],
  individualId: string,
  encounterId: string,
): Promise<LeaveOneOut> {
  const { query, others } = leaveOut(catalogue, encounterId);
  const scored = await scoreGallery(query, others, 'bulk');
  const place = scored.findIndex(({ entry }) => entry.animal.id === individualId);
  const rival = scored.at(place === 0 ? 1 : 0);
  return {
    encounterId,
    individualId,
    own: place < 0 ? null : { score: scored[place].score, rank: place + 1 },
    rival: rival
      ? { score: rival.score, individualId: rival.entry.animal.id, encounterId: rival.fin.encounterId }
      : null,
  };
}

export const ownScores = (trials: LeaveOneOut[]): number[] =>
  trials.flatMap(({ own }) => own?.score ?? []).sort((a, b) => a - b);

export const rivalScores = (trials: LeaveOneOut[]): number[] =>
  trials.flatMap(({ rival }) => rival?.score ?? []).sort((a, b) => a - b);
