import { db } from '@/lib/platform/database/client';
import { runInThread } from '@/lib/platform/threads/pool';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import type { EdgeComparison } from '@/lib/vision/types';

/** Null unless both fins are traced. */
export async function evidenceFor(
  studyId: string,
  finId: string,
  otherId: string,
): Promise<EdgeComparison | null> {
  const fins = await db().fin.findMany({
    where: { id: { in: [finId, otherId] }, photo: { studyId, tracedVersion: SIGNATURE_VERSION } },
    select: { id: true, signature: true },
  });
  const [query, candidate] = [finId, otherId].map(
    (wanted) => fins.find(({ id }) => id === wanted)?.signature,
  );
  return query && candidate ? runInThread('compareEdges', { query, candidate }, 'interactive') : null;
}
