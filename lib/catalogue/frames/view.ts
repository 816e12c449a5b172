// What a person needs to say which fin of a frame is whose. The matcher suggests, and decides nothing.
import { idsOf } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import type { Box } from '@/lib/vision/geometry/curve';
import { BEST_FIRST, FIN_VIEW, finView, withoutTrace, type FinView } from '../fins/fins';
import { animalOf, encountersOf, type Animal } from '../identity/animal';
import { strengthOf, UNCALIBRATED } from '../matching/calibration';
import { loadGallery, scoreGallery } from '../matching/gallery';
import { signaturesOf } from '../matching/signatures';
import { latestResult } from '../matching/stored-check';
import { boxIn } from './deduction';
import { loadFinHint } from './stored-hint';

export interface FrameAnimal {
  encounterId: string;
  label: string;
  isOpen: boolean;
  finId: string | null;
  /** From another photo. */
  known: FinView | null;
  /** The fin that is a likely match of this animal, and of no other here. */
  likelyFinId: string | null;
  /** As its row gives it. */
  box: Box | null;
}

export interface FrameView {
  photo: FinView['photo'];
  /** Any fin of the photo, traced or not, beside which to add a missed one. */
  siblingId: string;
  /** Those to choose from, from left to right. */
  fins: FinView[];
  animals: FrameAnimal[];
}

interface Likeness {
  animalId: string;
  finId: string;
  knownId: string;
  isLikely: boolean;
}

/** Of each fin to each animal, the best first. */
async function likenesses(
  studyId: string,
  photoId: string,
  fins: FinView[],
  animals: Animal[],
): Promise<Likeness[]> {
  const own = await db().fin.findMany({ where: { photoId }, select: { id: true, updatedAt: true } });
  const [signatureOf, check] = [await signaturesOf(own), await latestResult(studyId)];
  const gallery = (await loadGallery(studyId, { only: animals })).map((entry) => ({
    ...entry,
    fins: entry.fins.filter(({ id }) => !idsOf(own).includes(id)),
  }));
  const scored = [];
  for (const { id } of fins) {
    const signature = signatureOf(id);
    if (signature)
      scored.push(...(await scoreGallery([{ id, encounterId: '', signature }], gallery, 'interactive')));
  }
  return scored
    .sort((a, b) => b.score - a.score)
    .map(({ entry, queryFin, fin, score }) => ({
      ...{ animalId: entry.animal.id, finId: queryFin.id, knownId: fin.id },
      isLikely: strengthOf(score, check?.calibration?.thresholds ?? UNCALIBRATED) === 'likely',
    }));
}

export async function findFrame(studyId: string, id: string): Promise<FrameView | null> {
  const stored = await db().photo.findFirst({
    where: { id, studyId },
    select: {
      fins: {
        select: { ...FIN_VIEW, encounterId: true, setAside: true, traceSource: true },
        orderBy: { number: 'asc' },
      },
      importedAs: { select: { encounterId: true, finHint: true } },
      finClaims: {
        where: { encounter: { binnedAt: null } },
        include: { encounter: { include: { individual: { select: { code: true } } } } },
        orderBy: { encounter: { number: 'asc' } },
      },
    },
  });
  if (!stored || stored.finClaims.length === 0) return null;
  const [{ photo, id: siblingId }] = stored.fins;
  const claiming = stored.finClaims.map(({ encounter }) => encounter);
  const fins = stored.fins
    .filter(({ encounterId, setAside, trace, traceSource }) =>
      // An untraced one can stand for a fin that is still to be drawn, unless a person has said that there is none.
      encounterId
        ? idsOf(claiming).includes(encounterId)
        : !setAside && (trace || traceSource !== 'corrected'),
    )
    .map((fin) => withoutTrace(finView(fin)))
    .sort((a, b) => (a.frame?.left ?? photo.width) - (b.frame?.left ?? photo.width));
  const alike = await likenesses(studyId, id, fins, claiming.map(animalOf));
  const likely = alike.filter(({ isLikely }) => isLikely);

  const animals = stored.finClaims.map(async ({ encounter, state }): Promise<FrameAnimal> => {
    const animal = animalOf(encounter);
    const best = alike.find(({ animalId }) => animalId === animal.id);
    const isAlone =
      best?.isLikely &&
      !likely.some((other) => other !== best && (other.animalId === animal.id || other.finId === best.finId));
    const known = await db().fin.findFirst({
      where: best ? { id: best.knownId } : { encounter: encountersOf(animal), photoId: { not: id } },
      select: FIN_VIEW,
      orderBy: BEST_FIRST,
    });
    const hint = loadFinHint(
      stored.importedAs.findLast((row) => row.encounterId === encounter.id && row.finHint)?.finHint,
    );
    return {
      encounterId: encounter.id,
      label: encounter.individual?.code ?? `Encounter ${encounter.number}`,
      isOpen: state === 'open',
      finId: stored.fins.find(({ encounterId }) => encounterId === encounter.id)?.id ?? null,
      known: known && withoutTrace(finView(known)),
      likelyFinId: isAlone ? best.finId : null,
      box: hint && 'unit' in hint ? boxIn(photo, hint) : null,
    };
  });
  return { photo, siblingId, fins, animals: await Promise.all(animals) };
}
