import { idsOf } from '@/lib/collections';
import type { Individual } from '@/lib/platform/database/generated/client';
import type { Change } from '../change';
import { encountersOf, type Animal } from './animal';
import { supersede } from './claim';

/** Takes the study's next number, passing over any ID that an import has brought. */
export async function addIndividual(change: Change): Promise<Individual> {
  const { tx, actor, record } = change;
  const { studyId } = actor;
  const study = await tx.study.update({
    where: { id: studyId },
    data: { lastIndividualNumber: { increment: 1 } },
  });
  const code = `${study.idPrefix}-${String(study.lastIndividualNumber).padStart(4, '0')}`;
  if (await tx.individual.findFirst({ where: { studyId, code: { equals: code, mode: 'insensitive' } } }))
    return addIndividual(change);
  const individual = await tx.individual.create({ data: { studyId, code } });
  await record('individual.created', individual.id, { code });
  return individual;
}

/** Makes an unidentified encounter, and those that follow it, part of `animal`. */
export async function join(change: Change, encounterId: string, animal: Animal): Promise<void> {
  const { tx, record } = change;
  const joined = await tx.encounter.updateManyAndReturn({
    where: encountersOf({ kind: 'encounter', id: encounterId }),
    data:
      animal.kind === 'individual' ? { individualId: animal.id, leaderId: null } : { leaderId: animal.id },
    select: { id: true },
  });
  for (const { id } of joined)
    await record(animal.kind === 'individual' ? 'encounter.identified' : 'encounter.linked', id, animal);

  // Two people may each have proposed that one encounter is the animal of the other.
  await supersede(change, { encounterId: animal.id, targetEncounterId: { in: idsOf(joined) } });
}
