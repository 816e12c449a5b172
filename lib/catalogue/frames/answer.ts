// A person says which fin of a frame is whose.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import type { ClaimState } from '@/lib/platform/database/generated/client';
import { CHANGED_SINCE, type Undoer } from '../audit/edits';
import { changeStudy, type Actor, type Change, type Person } from '../change';
import { animalOf } from '../identity/animal';
import { pendingAbout } from '../identity/claim';
import { found, parseInput } from '../input';
import { sortAfterTracing } from '../stacks/queue';
import { handOutFins } from './claims';

/** By encounter: its fin, or null if it has none in the frame. */
const finsSchema = z.record(z.string(), z.string().nullable());
export type FinsByEncounter = z.infer<typeof finsSchema>;

async function openFrame({ tx, actor: { studyId } }: Change, id: string) {
  const photo = await tx.photo.findFirst({
    where: { id, studyId },
    include: {
      fins: { select: { id: true, encounterId: true, setAside: true } },
      finClaims: {
        where: { encounter: { binnedAt: null } },
        include: { encounter: { select: { id: true, number: true, individualId: true, leaderId: true } } },
      },
    },
  });
  const { fins, finClaims } = found(photo, 'photo');
  const held: FinsByEncounter = Object.fromEntries(
    finClaims.map(({ encounterId }) => [
      encounterId,
      fins.find((fin) => fin.encounterId === encounterId)?.id ?? null,
    ]),
  );
  return { photo: found(photo, 'photo'), held };
}

type Opened = Awaited<ReturnType<typeof openFrame>>;

async function rearrange(
  { tx }: Change,
  { photo, held }: Opened,
  chosen: FinsByEncounter,
  stateOf: (encounterId: string) => ClaimState,
): Promise<void> {
  const finIds = Object.values(chosen).filter((id) => id !== null);
  const free = photo.fins.filter(
    ({ encounterId, setAside }) => !setAside && (!encounterId || encounterId in held),
  );
  if (!finIds.every((id) => free.some((fin) => fin.id === id)))
    throw new InputError('That fin has just gone to another encounter or the bin. Look at the frame again.');
  if (new Set(finIds).size < finIds.length)
    throw new InputError('One fin cannot be two animals. Choose again.');
  const animals = photo.finClaims.flatMap(({ encounter }) =>
    chosen[encounter.id] ? animalOf(encounter).id : [],
  );
  if (new Set(animals).size < animals.length)
    throw new InputError(
      'Two of these encounters are now one animal, which has only one fin. Say that one of them is not in the frame.',
    );
  for (const { encounterId, encounter } of photo.finClaims) {
    // A reviewer must decide on the photos that the proposer saw.
    if (
      held[encounterId] !== chosen[encounterId] &&
      (await tx.proposal.findFirst({ where: pendingAbout([encounterId]) }))
    )
      throw new InputError(
        `Encounter ${encounter.number} is in review. Have that decided or withdrawn first.`,
      );
    await tx.finClaim.updateMany({
      where: { photoId: photo.id, encounterId },
      data: { state: stateOf(encounterId) },
    });
  }
  await handOutFins(tx, photo.fins, new Map(Object.entries(chosen)));
}

/** `input` has an entry for every animal of the frame, and `seen` what each had on the page. */
export async function answerFrame(
  actor: Actor,
  photoId: string,
  input: unknown,
  seen: unknown,
): Promise<void> {
  const [chosen, shown] = [parseInput(finsSchema, input), parseInput(finsSchema, seen)];
  const answered = await changeStudy(actor, async (change) => {
    const frame = await openFrame(change, photoId);
    const { photo, held } = frame;
    if (!isDeepStrictEqual(held, shown) || photo.finClaims.length === 0)
      throw new InputError('This frame has been changed since you opened it. Look at it again.');
    if (!isDeepStrictEqual(Object.keys(chosen).sort(), Object.keys(held).sort()))
      throw new InputError('Choose a fin for each animal, or say that it is not in the frame.');
    await rearrange(change, frame, chosen, () => 'answered');
    const { name } = photo;
    const states = Object.fromEntries(photo.finClaims.map(({ encounterId, state }) => [encounterId, state]));
    await change.record('photo.fins-named', photoId, { name, before: held, after: chosen, states });
    await change.recordEach(
      'encounter.fin-chosen',
      Object.entries(chosen).map(([subjectId, finId]) => ({
        subjectId,
        details: { name, isAbsent: !finId },
      })),
    );
    return photo;
  });
  // Any other fin of the frame is now one to sort.
  await sortAfterTracing(answered);
}

export const takeBackAnswer: Undoer<'photo.fins-named'> = async (change, { subjectId, details }) => {
  const frame = await openFrame(change, subjectId);
  if (!isDeepStrictEqual(frame.held, details.after)) throw new InputError(CHANGED_SINCE);
  await rearrange(change, frame, details.before, (encounterId) => details.states[encounterId]);
};

export async function lastUndoneAnswer({
  studyId,
  userId,
}: Person): Promise<{ id: string; subjectId: string } | null> {
  return db().auditEvent.findFirst({
    where: { studyId, userId, action: 'photo.fins-named', undoneAt: { not: null } },
    orderBy: { undoneAt: 'desc' },
    select: { id: true, subjectId: true },
  });
}
