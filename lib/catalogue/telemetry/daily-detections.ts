/** What the receivers have heard, read from the counts by day. */
import type { ReceiverPlace } from '@/lib/histories/telemetry/presence';
import { db } from '@/lib/platform/database/client';
import { respellingsIn } from './respellings';

/** One tag on one animal, at all the receivers of one kind. `valid` and `lone` have a count for each day. */
export interface DeploymentDetections {
  deploymentId: string;
  place: ReceiverPlace;
  days: number[];
  valid: number[];
  lone: number[];
}

/** Only from the day of tagging to the day on which the deployment ended. */
export async function detectionsOfDeployments(
  studyId: string,
  deploymentIds: string[],
): Promise<DeploymentDetections[]> {
  const certain = (await respellingsIn(studyId)).filter(({ isCertain }) => isCertain);
  const [entered, logged] = [certain.map((one) => one.entered), certain.map((one) => one.logged)];
  return db().$queryRaw<DeploymentDetections[]>`
    SELECT "deploymentId", place,
      array_agg(day ORDER BY day) AS days, array_agg(valid ORDER BY day) AS valid, array_agg(lone ORDER BY day) AS lone
    FROM (
      SELECT d.id AS "deploymentId", c.day, sum(c.valid)::int AS valid, sum(c.lone)::int AS lone,
        CASE WHEN r."inArray" THEN 'array' WHEN NOT r."inArray" THEN 'elsewhere' ELSE 'unmarked' END AS place
      FROM "TagDeployment" d
        CROSS JOIN LATERAL (
          SELECT d.tag UNION
          SELECT logged FROM unnest(${entered}::text[], ${logged}::text[]) AS s (entered, logged) WHERE entered = d.tag
        ) AS code
        JOIN "Hearing" h ON h.tag = code.tag
        JOIN "Receiver" r ON r.id = h."receiverId" AND r."studyId" = d."studyId",
        unnest(h.days, h.valid, h.lone) AS c (day, valid, lone)
      WHERE d."studyId" = ${studyId} AND d.id = ANY (${deploymentIds})
        AND c.day >= d."taggedOn"::date - DATE '1970-01-01'
        AND (d."endedOn" IS NULL OR c.day <= d."endedOn"::date - DATE '1970-01-01')
      GROUP BY d.id, r."inArray", c.day
    ) AS daily
    GROUP BY "deploymentId", place`;
}

export interface Tally {
  /** A tag's code, or a receiver's id. */
  of: string;
  /** The receivers that heard the tag, or the tags that the receiver heard. */
  others: number;
  valid: number;
  lone: number;
  firstDay: number;
  lastDay: number;
}

/** Of all detections, whether or not their tag is on an animal of the study. */
export function tallyBy(studyId: string, key: 'tag' | 'receiver'): Promise<Tally[]> {
  return db().$queryRaw<Tally[]>`
    SELECT CASE WHEN ${key === 'tag'} THEN h.tag ELSE r.id END AS "of", count(*)::int AS others,
      sum(c.valid)::int AS valid, sum(c.lone)::int AS lone,
      min(h.days[1]) AS "firstDay", max(h.days[cardinality(h.days)]) AS "lastDay"
    FROM "Hearing" h JOIN "Receiver" r ON r.id = h."receiverId",
      LATERAL (SELECT sum(valid) AS valid, sum(lone) AS lone FROM unnest(h.valid, h.lone) AS u (valid, lone)) AS c
    WHERE r."studyId" = ${studyId}
    GROUP BY 1`;
}
