import { groupBy } from '@/lib/collections';
import type { SimulatedAnimal } from '@/lib/simulation/fieldwork';
import type { Change } from '@/lib/catalogue/change';
import { addProposal, type ProposedIdentity } from '@/lib/catalogue/identity/propose';
import { addConfirmation, addDoubt } from '@/lib/catalogue/identity/review';
import { catalogueStamp } from '@/lib/catalogue/matching/gallery';
import type { Entered } from './enter';
import { STAND_INS } from '@/lib/catalogue/access/stand-ins';

const NICKNAMES = ['Ripsaw', 'Half Moon', 'Old Ladder'];

/** Identifies the encounters as the demo's two roles would have, mistakes included, so that there is something to correct. */
export async function identify(change: Change, entered: Entered[]): Promise<void> {
  const { tx, actor } = change;
  const { studyId } = actor;
  const [fieldTeam, reviewer] = [STAND_INS.fieldTeam, STAND_INS.secondReviewer].map(({ id }) => ({
    studyId,
    userId: id,
  }));
  const recognisable = entered.filter(({ sighting }) => sighting.animal.grade !== 'C');
  const identified = recognisable.filter(({ progress }) => progress === 'identified');
  const catalogue = new Map<SimulatedAnimal, string>();
  const identityOf = (animal: SimulatedAnimal): ProposedIdentity => {
    const id = catalogue.get(animal);
    return id ? { kind: 'individual', id } : { kind: 'new' };
  };

  // One match was missed, so one animal is in the catalogue twice for the duplicate finder to find.
  const regulars = [...groupBy(identified, ({ sighting }) => sighting.animal).values()].sort(
    (a, b) => b.length - a.length,
  );
  const missed = regulars
    .find((own) => own.every(({ sighting }) => sighting.conditions === 'good' && !sighting.tags))
    ?.at(-1);

  for (const one of identified) {
    const { animal } = one.sighting;
    const { id } = await addProposal(
      change,
      fieldTeam,
      one.encounterId,
      one === missed ? { kind: 'new' } : identityOf(animal),
    );
    const seen = { stamp: await catalogueStamp(tx, studyId), reviews: 0 };
    const individual = await addConfirmation(change.withoutUndo(reviewer), reviewer, id, seen);
    if (one !== missed) catalogue.set(animal, individual.id);
  }
  for (const [place, nickname] of NICKNAMES.entries()) {
    await tx.individual.update({
      where: { id: catalogue.get(regulars[place][0].sighting.animal) },
      data: { nickname },
    });
  }

  const waiting = recognisable.filter(({ progress }) => progress === 'proposed');
  const wrong = waiting.find(({ sighting }) => catalogue.has(sighting.animal));
  const doubted = waiting.find((one) => one !== wrong);
  for (const one of waiting) {
    const animal =
      one === wrong ? [...catalogue.keys()].find((other) => other !== one.sighting.animal) : undefined;
    const { id } = await addProposal(
      change,
      fieldTeam,
      one.encounterId,
      identityOf(animal ?? one.sighting.animal),
      { note: 'Compared the whole trailing edge.' },
    );
    if (one !== doubted) continue;
    const doubt = { verdict: 'unsure', reason: 'The lower notches are hard to make out.' } as const;
    await addDoubt(change.withoutUndo(reviewer), reviewer, id, doubt, { stamp: null, reviews: 0 });
  }
}
