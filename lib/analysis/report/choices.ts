import { isDeepStrictEqual } from 'node:util';
import { labelOf, type SpatialModel } from '@/lib/estimation/spatial/model';
import type { HistoryRules } from '@/lib/histories/rules';
import { db } from '@/lib/platform/database/client';
import { count } from '@/lib/wording';
import { describeModels, describeSource } from '../design/description';
import type { Plan } from '../design/plan';

export interface Reportable {
  id: string;
  title: string;
  createdAt: Date;
  models: string;
  data: string;
  /** It was run again later with the same title, models and rules, and that run is most likely the one meant. */
  isReplaced: boolean;
}

interface Row extends Pick<Reportable, 'id' | 'title' | 'createdAt'> {
  asked: { plan: Plan } | { models: SpatialModel[] };
  rules: HistoryRules | null;
  fileName: string | null;
  /** Of a file, since two may have one name. */
  fingerprint: string | null;
}

/** The finished analyses and spatial fits, oldest first, which is the order of a report's chapters. */
export async function reportableOf(studyId: string): Promise<Reportable[]> {
  const rows = await db().$queryRaw<Row[]>`
    SELECT id, title, "createdAt", request AS asked, input -> 'rules' AS rules, input ->> 'name' AS "fileName",
      CASE WHEN input ->> 'kind' = 'file' THEN input ->> 'fingerprint' END AS fingerprint
    FROM "Analysis" WHERE "studyId" = ${studyId} AND "finishedAt" IS NOT NULL
    UNION ALL
    SELECT id, title, "createdAt", request - 'space', request -> 'space' -> 'rules', NULL, NULL
    FROM "Computation" WHERE "studyId" = ${studyId} AND "finishedAt" IS NOT NULL AND kind = 'spatial'
    ORDER BY id`;
  const work = rows.map(({ title, asked, rules, fingerprint }) => ({ title, asked, rules, fingerprint }));
  return rows.map(({ id, title, createdAt, asked, ...source }, place) => ({
    id,
    title,
    createdAt,
    models: 'plan' in asked ? describeModels(asked.plan) : describeSpatial(asked.models),
    data: describeSource(source),
    isReplaced: work.slice(place + 1).some((later) => isDeepStrictEqual(later, work[place])),
  }));
}

function describeSpatial(models: SpatialModel[]): string {
  return `Spatial, ${count(models.length, 'model')}: ${labelOf(models[0])}${models.length > 1 ? ', …' : ''}`;
}
