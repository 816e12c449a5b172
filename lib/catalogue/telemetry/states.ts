import type { TagState } from '@/lib/estimation/spatial/data';
import type { OccasionRule } from '@/lib/histories/occasions';
import type { HistoryRules } from '@/lib/histories/rules';
import { statesOf } from '@/lib/histories/telemetry/presence';
import { deploymentsOf } from './deployments';
import { detectionsOfDeployments } from './daily-detections';

/**
 * Present or away, for each tagged individual and each occasion in which it was heard.
 * `occasions` are labels, as capture histories have them.
 */
export async function tagStates(
  studyId: string,
  rule: OccasionRule,
  occasions: readonly string[],
  period: Pick<HistoryRules, 'from' | 'to'> = { from: null, to: null },
): Promise<TagState[]> {
  const carriers = new Map(
    (await deploymentsOf(studyId)).map(({ id, individual }) => [id, individual?.code]),
  );
  const heard = (await detectionsOfDeployments(studyId, [...carriers.keys()])).flatMap(
    ({ deploymentId, place, days, valid }) => {
      const individual = carriers.get(deploymentId);
      return individual ? { individual, place, days: days.filter((_, index) => valid[index] > 0) } : [];
    },
  );
  return statesOf(heard, { ...period, occasion: rule }, occasions);
}
