import { InputError } from '@/lib/errors';
import { changeStudy, type Actor, type Change } from './change';
import { found, parseInput } from './input';
import { gradeSchema, observationsOf, observationsSchema } from './observations';

/** Reserves `amount` numbers and returns the first. */
export async function takeEncounterNumbers({ tx, actor }: Change, amount: number): Promise<number> {
  const study = await tx.study.update({
    where: { id: actor.studyId },
    data: { lastEncounterNumber: { increment: amount } },
  });
  return study.lastEncounterNumber - amount + 1;
}

export function recordObservations(actor: Actor, id: string, input: unknown): Promise<void> {
  const after = parseInput(observationsSchema, input);
  return changeStudy(actor, async ({ tx, record }) => {
    const encounter = found(
      await tx.encounter.findFirst({ where: { id, studyId: actor.studyId } }),
      'encounter',
    );
    await tx.encounter.update({ where: { id }, data: after });
    await record('encounter.changed', id, { before: observationsOf(encounter), after });
  });
}

export function gradeEncounter(actor: Actor, id: string, input: unknown): Promise<void> {
  const grade = parseInput(gradeSchema, input);
  return changeStudy(actor, async ({ tx, record }) => {
    const encounter = found(
      await tx.encounter.findFirst({ where: { id, studyId: actor.studyId } }),
      'encounter',
    );
    await tx.encounter.update({ where: { id }, data: { grade } });
    await record('encounter.graded', id, { before: encounter.grade, after: grade });
  });
}

/** Undoes a wrong grouping, as long as nobody's decision rests on it. Its photos wait to be grouped again. */
export function ungroupEncounter(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, async ({ tx, record }) => {
    const standing = { where: { status: { in: ['pending' as const, 'confirmed' as const] } } };
    const include = {
      proposals: standing,
      proposedIn: standing,
      followers: true,
      fins: { select: { id: true } },
    };
    const encounter = found(
      await tx.encounter.findFirst({ where: { id, studyId: actor.studyId }, include }),
      'encounter',
    );
    const { individualId, proposals, proposedIn, followers, fins, number, grade } = encounter;
    if (individualId || proposals.length + proposedIn.length + followers.length > 0) {
      throw new InputError(
        `An identity or a proposal rests on encounter ${number}, so it cannot be ungrouped.`,
      );
    }
    await tx.encounter.delete({ where: { id } });
    await record('encounter.ungrouped', id, {
      number,
      grade,
      ...observationsOf(encounter),
      finIds: fins.map((fin) => fin.id),
    });
  });
}
