// Adds photos to an encounter that exists already.
import { idsOf } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import type { Encounter, Prisma } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor, type Change } from '../../change';
import { edit, revertEdit, type Undoer } from '../../audit/edits';
import { findFins, type FinView } from '../../fins/fins';
import { unsorted } from '../../stacks/awaiting';
import { animalOf, encountersOf } from '../../identity/animal';
import { pendingAbout } from '../../identity/claim';
import { finsOfNamesakes } from '../../photos/missing';
import { requireEncounter } from '../../rows';
import { parseChosenIds } from '../../study/bin';

const waitingOn = (studyId: string, surveyId: string | null): Prisma.FinWhereInput => ({
  AND: [unsorted(studyId), { photo: { surveyId } }],
});

/** An import can leave thousands of photos without a survey. */
const MOST_WITHOUT_SURVEY = 600;

/** The fins that are in no encounter. Of those without a survey, the ones of its day come first. */
export async function finsOfferedTo(
  studyId: string,
  { id, surveyId, date }: Pick<Encounter, 'id' | 'surveyId' | 'date'>,
): Promise<Record<'namesakes' | 'onSurvey' | 'withoutSurvey', FinView[]>> {
  const named = { id: { in: await finsOfNamesakes(studyId, id) } };
  const loose = { ...waitingOn(studyId, null), NOT: named };
  const ofDay = await findFins({ ...loose, photo: { takenAt: { startsWith: date } } });
  const others = await findFins({ ...loose, id: { notIn: idsOf(ofDay) } }, MOST_WITHOUT_SURVEY);
  return {
    namesakes: await findFins(named),
    onSurvey: surveyId ? await findFins({ ...waitingOn(studyId, surveyId), NOT: named }) : [],
    withoutSurvey: [...ofDay, ...others],
  };
}

/** A reviewer must decide on the photos that the proposer saw. */
async function refuseInReview({ tx }: Change, { id, number }: Encounter): Promise<void> {
  if (await tx.proposal.findFirst({ where: pendingAbout([id]) }))
    throw new InputError(`Encounter ${number} is in review. Have that decided or withdrawn first.`);
}

async function putFinIn(change: Change, encounter: Encounter, id: string): Promise<void> {
  const { tx, actor } = change;
  const among = (...sets: Prisma.FinWhereInput[]) =>
    tx.fin.findFirst({ where: { id, OR: sets }, select: { photo: true } });
  const fin =
    (await among(waitingOn(actor.studyId, encounter.surveyId), waitingOn(actor.studyId, null))) ??
    (await among({ id: { in: await finsOfNamesakes(actor.studyId, encounter.id, tx) } }));
  if (!fin)
    throw new InputError('Someone has just sorted, moved or binned some of these photos. Reload the page.');
  const sibling = { photoId: fin.photo.id, encounter: encountersOf(animalOf(encounter)) };
  if (await tx.fin.findFirst({ where: sibling, select: { id: true } }))
    throw new InputError(
      `Two fins in ${fin.photo.name} are two animals, and this one has the other. Leave that photo out.`,
    );
  await edit(change, 'fin.put-in', id, { encounterId: encounter.id, picked: false });
}

export async function putIn(actor: Actor, encounterId: string, input: unknown): Promise<void> {
  const finIds = parseChosenIds(input);
  await changeStudy(actor, async (change) => {
    const encounter = await requireEncounter(change, encounterId);
    await refuseInReview(change, encounter);
    for (const id of new Set(finIds)) await putFinIn(change, encounter, id);
  });
}

export const takeBackPutIn: Undoer<'fin.put-in'> = async (change, event) => {
  const encounter = await change.tx.encounter.findFirst({
    where: { fins: { some: { id: event.subjectId } } },
  });
  if (encounter) await refuseInReview(change, encounter);
  await revertEdit(change, event);
};
