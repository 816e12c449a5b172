/** Each tag's detections through time, beside its animal's sightings. */
import { groupBy, idsOf } from '@/lib/collections';
import { dayOf } from '@/lib/histories/telemetry/days';
import type { ReceiverPlace } from '@/lib/histories/telemetry/presence';
import { sum } from '@/lib/numerics/sum';
import { hasDay } from '@/lib/partial-dates';
import { db } from '@/lib/platform/database/client';
import type { DeploymentView } from './deployments';
import { detectionsOfDeployments } from './daily-detections';

/** Days count from 1 January 1970. */
export interface Timeline extends DeploymentView {
  /** Runs of consecutive days with a valid detection. */
  stays: { place: ReceiverPlace; first: number; last: number }[];
  /** Days with none but false ones. */
  falseDays: number[];
  sightings: number[];
  valid: number;
  lone: number;
  lastHeard: number | null;
}

function staysIn(place: ReceiverPlace, days: number[]): Timeline['stays'] {
  const stays: Timeline['stays'] = [];
  for (const day of days) {
    const latest = stays.at(-1);
    if (latest?.last === day - 1) latest.last = day;
    else stays.push({ place, first: day, last: day });
  }
  return stays;
}

export async function timelinesOf(studyId: string, deployments: DeploymentView[]): Promise<Timeline[]> {
  const ids = idsOf(deployments);
  const heard = groupBy(await detectionsOfDeployments(studyId, ids), ({ deploymentId }) => deploymentId);
  const encounters = await db().encounter.findMany({
    where: { studyId, individualId: { in: deployments.flatMap(({ individual }) => individual?.id ?? []) } },
    select: { individualId: true, date: true },
  });
  return deployments.map((deployment) => {
    const own = (heard.get(deployment.id) ?? []).map((at) => ({
      ...at,
      validDays: at.days.filter((_, index) => at.valid[index] > 0),
    }));
    const validDays = new Set(own.flatMap((at) => at.validDays));
    const total = (kind: 'valid' | 'lone'): number => sum(own, (at) => sum(at[kind], (some) => some));
    return {
      ...deployment,
      stays: own.flatMap((at) => staysIn(at.place, at.validDays)),
      falseDays: own.flatMap(({ days }) => days.filter((day) => !validDays.has(day))),
      sightings: encounters
        .filter(({ individualId, date }) => individualId === deployment.individual?.id && hasDay(date))
        .map(({ date }) => dayOf(date)),
      valid: total('valid'),
      lone: total('lone'),
      lastHeard: validDays.size > 0 ? Math.max(...validDays) : null,
    };
  });
}
