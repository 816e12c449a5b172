import type { Change } from '../change';

/** Gives all of one individual's encounters to another. Its ID stays, leading there. */
export async function merge({ tx, record }: Change, fromId: string, intoId: string): Promise<void> {
  const moved = await tx.encounter.updateManyAndReturn({
    where: { individualId: fromId },
    data: { individualId: intoId },
    select: { id: true },
  });
  await tx.individual.updateMany({
    where: { OR: [{ id: fromId }, { mergedIntoId: fromId }] },
    data: { mergedIntoId: intoId },
  });
  await record('individual.merged', fromId, { intoId, encounterIds: moved.map(({ id }) => id) });

  // These questioned an individual that is no more, or asked for what has now happened.
  const moot = await tx.proposal.updateManyAndReturn({
    where: { status: 'pending', OR: [{ disputedId: fromId }, { disputedId: intoId, individualId: fromId }] },
    data: { status: 'superseded' },
  });
  for (const { id, encounterId } of moot)
    await record('proposal.superseded', encounterId, { proposalId: id });
}

/** Takes one encounter from its individual to another. An individual left with none is merged into it. */
export async function move(change: Change, encounterId: string, fromId: string, toId: string): Promise<void> {
  const { tx, record } = change;
  await tx.encounter.update({
    where: { id: encounterId },
    data: { individualId: toId, identifiedAt: new Date() },
  });
  await record('encounter.moved', encounterId, { fromId, toId });
  if ((await tx.encounter.count({ where: { individualId: fromId } })) === 0)
    await merge(change, fromId, toId);
}
