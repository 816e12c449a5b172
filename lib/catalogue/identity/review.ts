import { InputError } from '@/lib/errors';
import type { Proposal, Verdict } from '@/lib/platform/database/generated/client';
import { changeStudy, type Change, type Person } from '../change';
import { optional, parseInput, text } from '../input';
import { catalogueStamp, countUntraced } from '../matching/gallery';
import { dismissRejected } from '../matching/suspicions';
import { refuseSharedPhoto, type Animal } from './animal';
import { merge, move } from './correct';
import { addIndividual, join } from './join';
import { addProposal, pendingProposal } from './propose';
import { currentAnimal, subjectOf, targetOf } from './claim';

async function decide(
  change: Change,
  by: Person,
  id: string,
  verdict: Verdict,
  reason: string | null,
): ReturnType<typeof pendingProposal> {
  const proposal = await pendingProposal(change, id);
  if (proposal.proposedById === by.userId) {
    throw new InputError('You proposed this, so a second member has to decide. You can withdraw it.');
  }
  const status = verdict === 'confirm' ? 'confirmed' : 'rejected';
  const reviews = { create: { reviewerId: by.userId, verdict, reason } };
  await change.tx.proposal.update({ where: { id }, data: { status, reviews } });
  await change.record(`proposal.${status}`, proposal.encounterId, { proposalId: id, reason });
  return proposal;
}

/** "New" is a claim about the whole catalogue, so it holds only if the reviewer saw the catalogue as it is now. */
async function newAnimal(change: Change, seenStamp: string | null): Promise<Animal> {
  const { tx, actor } = change;
  if ((await countUntraced(tx, actor.studyId)) > 0) {
    throw new InputError(
      'Photos are still being traced, so the candidates are not complete. Confirm once they are.',
    );
  }
  if (seenStamp !== (await catalogueStamp(tx, actor.studyId))) {
    throw new InputError(
      'The catalogue has grown since these candidates were ranked. Look at them again, then confirm.',
    );
  }
  return { kind: 'individual', id: (await addIndividual(change)).id };
}

/** The only way, besides an import, in which an encounter gets an identity. */
export function confirm(by: Person, proposalId: string, seenStamp: string | null): Promise<Animal> {
  return changeStudy(by, async (change) => {
    const proposal = await decide(change, by, proposalId, 'confirm', null);
    const target = targetOf(proposal);
    const animal = target ? await currentAnimal(change, target) : await newAnimal(change, seenStamp);
    const { encounter, claim, disputedId } = proposal;
    await refuseSharedPhoto(change.tx, subjectOf(encounter, proposal), animal);
    if (!disputedId) await join(change, encounter.id, animal);
    else if (claim === 'merge') await merge(change, disputedId, animal.id);
    else await move(change, encounter.id, disputedId, animal.id);
    return animal;
  });
}

/** With `instead`, the reviewer proposes another identity, which in turn needs a second person. */
export function reject(by: Person, proposalId: string, reason: unknown, instead?: Animal): Promise<void> {
  const why = parseInput(optional(text('The reason', 2000)), reason);
  return changeStudy(by, async (change) => {
    const proposal = await decide(change, by, proposalId, 'reject', why);
    await dismissRejected(change, proposal);
    if (instead) await addProposal(change, by, proposal.encounterId, instead, proposal.disputedId);
  });
}
