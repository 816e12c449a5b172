import { respellings, type Respelling } from '@/lib/histories/telemetry/tag-codes';
import { db } from '@/lib/platform/database/client';

/** A code that was only ever detected falsely is no rival for a number. */
export async function respellingsIn(studyId: string): Promise<Respelling[]> {
  const entered = await db().tagDeployment.findMany({ where: { studyId }, select: { tag: true } });
  const logged = await db().$queryRaw<{ tag: string; isValid: boolean }[]>`
    SELECT h.tag, bool_or(0 < ANY (h.valid)) AS "isValid"
    FROM "Hearing" h JOIN "Receiver" r ON r.id = h."receiverId"
    WHERE r."studyId" = ${studyId} GROUP BY h.tag ORDER BY h.tag`;
  const tagsOf = (some: { tag: string }[]): string[] => some.map(({ tag }) => tag);
  return respellings(
    new Set(tagsOf(entered)),
    tagsOf(logged),
    tagsOf(logged.filter(({ isValid }) => isValid)),
  );
}
