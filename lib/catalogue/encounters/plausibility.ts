import { todayIn } from '@/lib/histories/dates';
import type { PlausibleLimits } from '@/lib/histories/plausibility';
import type { Change } from '../change';
import { presetOf } from '../study/presets';

export async function todayOf({ tx, actor }: Change): Promise<string> {
  return todayIn((await tx.study.findUniqueOrThrow({ where: { id: actor.studyId } })).timezone);
}

/** What a study's new values are held against. An encounter that is being changed is no measure of itself. */
export async function plausibleLimitsOf(
  { tx, actor: { studyId } }: Change,
  exceptId = '',
): Promise<PlausibleLimits> {
  const study = await tx.study.findUniqueOrThrow({ where: { id: studyId } });
  const places = await tx.$queryRaw<PlausibleLimits['places']>`
    SELECT DISTINCT round(latitude) AS latitude, round(longitude) AS longitude FROM "Encounter"
    WHERE "studyId" = ${studyId} AND id <> ${exceptId} AND "binnedAt" IS NULL AND latitude IS NOT NULL`;
  return { today: todayIn(study.timezone), species: presetOf(study).species, places };
}
