// The rows that a change is about. One of another study, or in the bin, is refused like one that never was.
import type { Prisma, Study, Survey } from '@/lib/platform/database/generated/client';
import type { Change } from './change';
import { found } from './input';
import { kept } from './kept';

type Scope = Pick<Change, 'tx' | 'actor'>;

export function studyOf({ tx, actor }: Scope): Promise<Study> {
  return tx.study.findUniqueOrThrow({ where: { id: actor.studyId } });
}

export async function requireSurvey({ tx, actor }: Scope, id: string): Promise<Survey> {
  return found(await tx.survey.findFirst({ where: { id, ...kept(actor.studyId) } }), 'survey');
}

export async function requireEncounter<Include extends Prisma.EncounterInclude = Record<never, never>>(
  { tx, actor }: Scope,
  id: string,
  include?: Include,
): Promise<Prisma.EncounterGetPayload<{ include: Include }>> {
  const encounter = await tx.encounter.findFirst({ where: { id, ...kept(actor.studyId) }, include });
  return found(encounter, 'encounter') as Prisma.EncounterGetPayload<{ include: Include }>;
}
