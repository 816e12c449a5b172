import type { Encounter, Survey } from '@/lib/platform/database/generated/client';
import type { Shot } from '@/lib/simulation/camera';
import type { SimulatedAnimal } from '@/lib/simulation/fieldwork';
import type { FoundFin } from '@/lib/vision/types';
import type { Change } from '../change';
import { takeEncounterNumbers } from '../encounters';
import { addIndividual, join } from '../identity/join';
import { addProposal, type ProposedIdentity } from '../identity/propose';
import { addPhoto, type ReceivedPhoto } from '../photos';
import { qualityOf } from '../rubric';
import type { ScriptedTrip } from './script';
import { STAND_INS } from './stand-ins';

export type DevelopedShots = Map<Shot, { photo: ReceivedPhoto; truth: FoundFin | null }>;
type Sighting = ScriptedTrip['sightings'][number];

const SCORES = {
  good: { angle: 2, size: 2, focus: 2, contrast: 2 },
  poor: { angle: 1, size: 2, focus: 1, contrast: 0 },
};

async function addEncounter(
  change: Change,
  survey: Survey,
  seaState: number,
  sighting: Sighting,
  photoIds: string[],
): Promise<Encounter> {
  const { tx, actor } = change;
  const { time, sex, lengthMetres, conditions, animal } = sighting;
  const {
    id: surveyId,
    date,
    sites: [site],
  } = survey;
  const number = await takeEncounterNumbers(change, 1);
  const encounter = await tx.encounter.create({
    data: {
      studyId: actor.studyId,
      number,
      surveyId,
      date,
      time,
      site,
      seaState,
      sex,
      lengthMetres,
      groupSize: 1,
      grade: animal.grade,
    },
  });
  const scores = { ...SCORES[conditions], quality: qualityOf(SCORES[conditions]), scoredById: actor.userId };
  await tx.fin.updateMany({
    where: { photoId: { in: photoIds } },
    data: { ...scores, encounterId: encounter.id },
  });
  return encounter;
}

/** Writes the script into the study as its field team and second reviewer would have. */
export async function enterScript(
  change: Change,
  trips: ScriptedTrip[],
  developed: DevelopedShots,
): Promise<void> {
  const { tx, actor } = change;
  const fieldTeam = { studyId: actor.studyId, userId: STAND_INS.fieldTeam.id };
  const catalogue = new Map<SimulatedAnimal, string>();
  let madeMistake = false;

  function identityOf(animal: SimulatedAnimal, mayErr: boolean): ProposedIdentity {
    const id = catalogue.get(animal);
    if (!id) return { kind: 'new' };
    // One waiting proposal is wrong, so that the demo has something to reject.
    const wrong = mayErr && !madeMistake ? [...catalogue.values()].find((other) => other !== id) : undefined;
    madeMistake ||= wrong !== undefined;
    return { kind: 'individual', id: wrong ?? id };
  }

  async function confirmAsSimulated(
    proposalId: string,
    encounterId: string,
    animal: SimulatedAnimal,
  ): Promise<void> {
    const reviews = { create: { reviewerId: STAND_INS.secondReviewer.id, verdict: 'confirm' as const } };
    await tx.proposal.update({ where: { id: proposalId }, data: { status: 'confirmed', reviews } });
    const id = catalogue.get(animal) ?? (await addIndividual(change)).id;
    catalogue.set(animal, id);
    await join(change, encounterId, { kind: 'individual', id });
  }

  for (const { date, site, seaState, progress, sightings } of trips) {
    const survey = await tx.survey.create({
      data: { studyId: actor.studyId, date, sites: [site], seaState, notes: 'A simulated trip.' },
    });
    for (const sighting of sightings) {
      const photoIds = [];
      for (const { photo, truth } of sighting.shots.flatMap((shot) => developed.get(shot) ?? [])) {
        photoIds.push((await addPhoto(change, photo, { surveyId: survey.id }, truth)).photo.id);
      }
      if (progress === 'uploaded') continue;
      const { id } = await addEncounter(change, survey, seaState, sighting, photoIds);
      if (progress === 'grouped' || sighting.animal.grade === 'C') continue;
      const proposal = await addProposal(
        change,
        fieldTeam,
        id,
        identityOf(sighting.animal, progress === 'proposed'),
      );
      if (progress === 'identified') await confirmAsSimulated(proposal.id, id, sighting.animal);
    }
  }
}
