import { todayIn } from '@/lib/histories/dates';
import type { PlausibleLimits } from '@/lib/histories/plausibility';
import type { Change } from '../change';
import { studyOf } from '../rows';
import { presetOf } from '../study/presets';

export async function todayOf(change: Change): Promise<string> {
  return todayIn((await studyOf(change)).timezone);
}

/** What a study's new values are held against. An encounter that is being changed is no measure of itself. */
export async function plausibleLimitsOf(change: Change, exceptId = ''): Promise<PlausibleLimits> {
  const study = await studyOf(change);
  const places = await change.tx.$queryRaw<PlausibleLimits['places']>`
    SELECT DISTINCT round(latitude) AS latitude, round(longitude) AS longitude FROM "Encounter"
    WHERE "studyId" = ${study.id} AND id <> ${exceptId} AND "binnedAt" IS NULL AND latitude IS NOT NULL`;
  return { today: todayIn(study.timezone), species: presetOf(study).species, places };
}
