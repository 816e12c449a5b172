import { z } from 'zod';
import { InputError } from '@/lib/errors';
import type { Encounter, Proposal } from '@/lib/platform/database/generated/client';
import { changeStudy, type Change, type Person } from '../change';
import { found, parseInput } from '../input';
import { refuseSharedPhoto, animalOf, type Animal } from './animal';
import { currentAnimal, subjectOf } from './claim';

const identitySchema = z.union(
  [
    z.object({ kind: z.literal('new') }),
    z.object({ kind: z.enum(['individual', 'encounter', 'merge']), id: z.string() }),
  ],
  'Choose a candidate, or propose a new individual.',
);

/** "This is X", "this is the animal of that encounter", "this is new", or "its whole individual is X". */
export type ProposedIdentity = z.output<typeof identitySchema>;

async function openEncounter(
  { tx, actor }: Change,
  id: string,
  disputedId: string | null,
): Promise<Encounter> {
  const include = { proposals: { where: { status: 'pending' as const } } };
  const encounter = found(
    await tx.encounter.findFirst({ where: { id, studyId: actor.studyId }, include }),
    'encounter',
  );
  const name = `Encounter ${encounter.number}`;
  if (encounter.individualId !== disputedId || encounter.leaderId) {
    throw new InputError(`${name} has been matched meanwhile. Look at it again.`);
  }
  if (encounter.proposals.length > 0)
    throw new InputError(`${name} already has a proposal in review. Wait for its verdict.`);
  if (encounter.grade === 'C' && !disputedId) {
    throw new InputError(`${name} is graded C, which cannot be recognised. Change its grade to match it.`);
  }
  return encounter;
}

/** With `disputedId`, it proposes to take the encounter away from that individual. */
export async function addProposal(
  change: Change,
  by: Person,
  encounterId: string,
  input: unknown,
  disputedId: string | null = null,
): Promise<Proposal> {
  const { tx, record } = change;
  const identity = parseInput(identitySchema, input);
  const encounter = await openEncounter(change, encounterId, disputedId);
  const name = `Encounter ${encounter.number}`;
  const isMerge = identity.kind === 'merge';
  if (isMerge && !disputedId) throw new InputError(`${name} has no individual to merge. Match it first.`);

  const named: Animal | null =
    identity.kind === 'new'
      ? null
      : { kind: identity.kind === 'encounter' ? 'encounter' : 'individual', id: identity.id };
  const target = named && (await currentAnimal(change, named));
  if (target?.id === animalOf(encounter).id)
    throw new InputError(`${name} is that animal already. Choose another candidate.`);
  if (disputedId && target?.kind === 'encounter') {
    throw new InputError(`${name} can move only to an individual. Identify the other encounter first.`);
  }
  if (disputedId && !target && (await tx.encounter.count({ where: { individualId: disputedId } })) === 1) {
    throw new InputError(`${name} is its individual’s only encounter, so it is a separate animal already.`);
  }
  const claim: Pick<Proposal, 'claim' | 'individualId' | 'targetEncounterId' | 'disputedId'> = {
    claim: isMerge ? 'merge' : (target?.kind ?? 'new'),
    individualId: target?.kind === 'individual' ? target.id : null,
    targetEncounterId: target?.kind === 'encounter' ? target.id : null,
    disputedId,
  };
  if (target) await refuseSharedPhoto(tx, subjectOf(encounter, { ...claim, companionIds: [] }), target);
  const proposal = await tx.proposal.create({
    data: { ...claim, studyId: by.studyId, encounterId, proposedById: by.userId },
  });
  await record('proposal.made', encounterId, { ...claim, proposalId: proposal.id });
  return proposal;
}

export function propose(
  by: Person,
  encounterId: string,
  identity: ProposedIdentity,
  disputedId: string | null = null,
): Promise<Proposal> {
  return changeStudy(by, (change) => addProposal(change, by, encounterId, identity, disputedId));
}

export async function pendingProposal(
  { tx, actor }: Change,
  id: string,
): Promise<Proposal & { encounter: Encounter }> {
  const include = { encounter: true, reviews: { include: { reviewer: true } } };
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
