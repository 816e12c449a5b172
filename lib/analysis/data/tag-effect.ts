import type { Estimate } from '@/lib/estimation/result';
import { db } from '@/lib/platform/database/client';
import { tagEffect } from '../stored/parts';

export interface TagEffect {
  /** AICc without the effect, less AICc with it. */
  deltaAic: number;
  offsets: Pick<Estimate, 'parameter' | 'estimate' | 'lower' | 'upper'>[];
}

/** With the id of the spatial analysis that found it, under the name that stored inputs give it. */
export type FoundTagEffect = TagEffect & { computationId: string };

/** From the newest spatial analysis that looked for an effect of tagging. */
export async function latestTagEffect(studyId: string): Promise<FoundTagEffect | null> {
  const [row] = await db().$queryRaw<{ id: string; effect: unknown }[]>`
    SELECT id, result -> 'tagEffect' AS effect FROM "Analysis"
    WHERE "studyId" = ${studyId} AND kind = 'spatial' AND jsonb_typeof(result -> 'tagEffect') = 'object'
    ORDER BY id DESC LIMIT 1`;
  return row ? { computationId: row.id, ...tagEffect.parse(row.effect) } : null;
}
