import { z } from 'zod';
import { InputError } from '@/lib/errors';
import type { Proposal } from '@/lib/platform/database/generated/client';
import { changeStudy, type Change, type Person } from '../change';
import { found, parseInput } from '../input';
import { animalOf, refuseSharedPhoto, type Animal } from './animal';

const identitySchema = z.union(
  [
    z.object({ kind: z.literal('new') }),
    z.object({ kind: z.enum(['individual', 'encounter']), id: z.string() }),
  ],
  'Choose a candidate, or propose a new individual.',
);

/** "This is X", "this is the animal of that encounter", or "this is new". */
export type ProposedIdentity = z.output<typeof identitySchema>;

/** What the target is by now: an encounter may have been identified since the page showed it. */
export async function currentAnimal({ tx, actor }: Change, { kind, id }: Animal): Promise<Animal> {
  const where = { id, studyId: actor.studyId };
  if (kind === 'encounter') return animalOf(found(await tx.encounter.findFirst({ where }), 'encounter'));
  return { kind, id: found(await tx.individual.findFirst({ where }), 'individual').id };
}

export async function addProposal(
  change: Change,
  by: Person,
  encounterId: string,
  input: unknown,
): Promise<Proposal> {
  const { tx, record } = change;
  const identity = parseInput(identitySchema, input);
  const include = { proposals: { where: { status: 'pending' as const } } };
  const encounter = found(
    await tx.encounter.findFirst({ where: { id: encounterId, studyId: by.studyId }, include }),
    'encounter',
  );
  const name = `Encounter ${encounter.number}`;
  if (encounter.individualId || encounter.leaderId)
    throw new InputError(`${name} has been matched meanwhile. Reload the page.`);
  if (encounter.proposals.length > 0)
    throw new InputError(`${name} already has a proposal in review. Reload the page.`);
  if (encounter.grade === 'C')
    throw new InputError(`${name} is graded C, which cannot be recognised. Change its grade to match it.`);

  const target = identity.kind === 'new' ? null : await currentAnimal(change, identity);
  if (target?.id === encounterId)
    throw new InputError(`${name} cannot be matched with itself. Choose another candidate.`);
  if (target) await refuseSharedPhoto(tx, animalOf(encounter), target);
  const claim = {
    claim: target?.kind ?? ('new' as const),
    individualId: target?.kind === 'individual' ? target.id : null,
    targetEncounterId: target?.kind === 'encounter' ? target.id : null,
  };
  const proposal = await tx.proposal.create({
    data: { ...claim, studyId: by.studyId, encounterId, proposedById: by.userId },
  });
  await record('proposal.made', encounterId, { ...claim, proposalId: proposal.id });
  return proposal;
}

export function propose(by: Person, encounterId: string, identity: ProposedIdentity): Promise<Proposal> {
  return changeStudy(by, (change) => addProposal(change, by, encounterId, identity));
}

export async function pendingProposal({ tx, actor }: Change, id: string): Promise<Proposal> {
  const include = { reviews: { include: { reviewer: true } } };
  const proposal = found(
    await tx.proposal.findFirst({ where: { id, studyId: actor.studyId }, include }),
    'proposal',
  );
  if (proposal.status === 'pending') return proposal;
  const by = proposal.reviews.map(({ reviewer }) => ` by ${reviewer.name}`).join('');
  throw new InputError(`This proposal has been ${proposal.status}${by} meanwhile. Go on to the next one.`);
}

export function withdraw(by: Person, proposalId: string): Promise<void> {
  return changeStudy(by, async (change) => {
    const { encounterId, proposedById } = await pendingProposal(change, proposalId);
    if (proposedById !== by.userId)
      throw new InputError('Only its proposer can withdraw a proposal. Reject it instead.');
    await change.tx.proposal.update({ where: { id: proposalId }, data: { status: 'withdrawn' } });
    await change.record('proposal.withdrawn', encounterId, { proposalId });
  });
}
