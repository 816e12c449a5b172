/** The matches that may be true, but that no second person has confirmed. */
import { kept } from '@/lib/catalogue/kept';
import { openSuspicions } from '@/lib/catalogue/matching/suspicions';
import { groupBy } from '@/lib/collections';
import type { Match } from '@/lib/histories/matches';
import { db } from '@/lib/platform/database/client';

export async function doubtsOf(studyId: string): Promise<{ pending: Match[]; suspected: Match[] }> {
  const encounters = await db().encounter.findMany({
    where: kept(studyId),
    select: { id: true, individualId: true, leaderId: true },
  });
  const proposals = await db().proposal.findMany({
    where: { studyId, status: 'pending', encounter: kept(studyId) },
    orderBy: { id: 'asc' },
  });
  const followers = groupBy(encounters, ({ leaderId }) => leaderId);
  const anEncounter = new Map(encounters.map(({ id, individualId }) => [individualId, id]));
  const encounterOf = (individualId: string | null): string | null =>
    (individualId && anEncounter.get(individualId)) ?? null;

  const pending = proposals.map(
    ({ encounterId, companionIds, claim, disputedId, individualId, targetEncounterId }): Match => ({
      encounterIds: [encounterId, ...companionIds, ...(followers.get(encounterId) ?? []).map(({ id }) => id)],
      sameAs: targetEncounterId ?? encounterOf(individualId),
      whole: claim === 'merge' || disputedId === null,
    }),
  );
  const suspected = (await openSuspicions(studyId)).flatMap(({ individualId, lookalikeId, encounterId }) => {
    const subject = encounterId ?? encounterOf(individualId);
    return subject ? { encounterIds: [subject], sameAs: encounterOf(lookalikeId), whole: !encounterId } : [];
  });
  return { pending, suspected };
}
