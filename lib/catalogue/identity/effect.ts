import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { idsOf } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import type { Prisma, Proposal } from '@/lib/platform/database/generated/client';
import { versioned } from '@/lib/versioned';
import { changeStudy, type Change, type Person } from '../change';
import { found } from '../input';
import { refuseSharedPhoto, type Animal } from './animal';
import { pendingAbout, supersede } from './claim';

const link = z.string().nullable();

/** Whose some encounters are, and where the disputed individual's IDs lead. */
const stateSchema = z.object({
  encounters: z.array(z.object({ id: z.string(), individualId: link, leaderId: link })),
  ids: z.array(z.object({ id: z.string(), mergedIntoId: link })),
});
type State = z.infer<typeof stateSchema>;

const format = versioned(
  'The record of this confirmation',
  z.object({ before: stateSchema, after: stateSchema, createdId: link }),
);

async function stateOf(
  { tx }: Change,
  encounters: Prisma.EncounterWhereInput,
  individuals: Prisma.IndividualWhereInput,
): Promise<State> {
  const orderBy = { id: 'asc' } as const;
  return {
    encounters: await tx.encounter.findMany({
      where: encounters,
      select: { id: true, individualId: true, leaderId: true },
      orderBy,
    }),
    ids: await tx.individual.findMany({
      where: individuals,
      select: { id: true, mergedIntoId: true },
      orderBy,
    }),
  };
}

const among = (rows: { id: string }[]): { id: { in: string[] } } => ({ id: { in: idsOf(rows) } });
const presentState = (change: Change, { encounters, ids }: State): Promise<State> =>
  stateOf(change, among(encounters), among(ids));

/** Runs `work`, which gives the subject's encounters to an animal, and keeps what it takes to undo that. */
export async function keepingEffect(
  change: Change,
  { id, claim, disputedId }: Proposal,
  subject: Prisma.EncounterWhereInput,
  work: () => Promise<Animal>,
): Promise<Animal> {
  const before = await stateOf(
    change,
    subject,
    disputedId ? { OR: [{ id: disputedId }, { mergedIntoId: disputedId }] } : among([]),
  );
  const animal = await work();
  const [after, createdId] = [await presentState(change, before), claim === 'new' ? animal.id : null];
  const effect = format.store({ before, after, createdId });
  await change.tx.proposal.update({ where: { id }, data: { effect } });
  return animal;
}

/** Goes back to what stood before. An ID that the confirmation gave out stays used. */
export async function takeBackConfirmation(change: Change, proposalId: string): Promise<void> {
  const { tx, actor, record } = change;
  const { effect, encounterId, disputedId } = found(
    await tx.proposal.findFirst({ where: { id: proposalId, studyId: actor.studyId, status: 'confirmed' } }),
    'confirmation',
  );
  const { before, after, createdId } = format.load(effect);
  const ids = idsOf(after.encounters);
  const hasMovedOn =
    !isDeepStrictEqual(await presentState(change, after), after) ||
    (createdId !== null && (await tx.encounter.count({ where: { individualId: createdId } })) > ids.length);
  if (hasMovedOn)
    throw new InputError('Later decisions rest on this one. Undo those first, or propose a correction.');

  if (await tx.proposal.findFirst({ where: pendingAbout(ids) })) {
    throw new InputError(
      'A proposal about these encounters is in review. Have it decided or withdrawn first.',
    );
  }

  if (disputedId) await refuseSharedPhoto(tx, { id: { in: ids } }, { kind: 'individual', id: disputedId });

  await tx.proposal.update({ where: { id: proposalId }, data: { status: 'undone' } });
  await record('proposal.undone', encounterId, { proposalId });
  for (const { id, ...identity } of before.encounters)
    await tx.encounter.update({ where: { id }, data: identity });
  for (const { id, mergedIntoId } of before.ids)
    await tx.individual.update({ where: { id }, data: { mergedIntoId } });
  if (createdId) {
    await tx.individual.update({ where: { id: createdId }, data: { mergedIntoId: disputedId } });
    await supersede(change, { individualId: createdId });
  }
}

export function undoConfirmation(by: Person, proposalId: string): Promise<void> {
  return changeStudy(by, (change) => takeBackConfirmation(change, proposalId));
}
