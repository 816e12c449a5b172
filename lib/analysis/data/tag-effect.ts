import { db } from '@/lib/platform/database/client';
import type { TagEffect } from '../spatial/fits';

/** From the newest spatial analysis that looked for an effect of tagging. */
export async function latestTagEffect(
  studyId: string,
): Promise<(TagEffect & { computationId: string }) | null> {
  const [row] = await db().$queryRaw<{ id: string; effect: TagEffect }[]>`
    SELECT id, result -> 'tagEffect' AS effect FROM "Computation"
    WHERE "studyId" = ${studyId} AND kind = 'spatial' AND jsonb_typeof(result -> 'tagEffect') = 'object'
    ORDER BY id DESC LIMIT 1`;
  return row ? { computationId: row.id, ...row.effect } : null;
}
