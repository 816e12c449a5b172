// What people have changed or built on, which undoing an import has to leave.
import type { Change } from '@/lib/catalogue/change';
import { loadSetup } from '@/lib/catalogue/trials/stored';

/**
 * Fills the temporary table "worked" with the id of each such thing. `since` is the import's place among the study's
 * events. Filling gaps is no such work where the import that did it has its statements, from which it can be redone.
 */
export async function listWorkedOn(
  { tx, actor: { studyId } }: Change,
  importId: string,
  since: number,
): Promise<void> {
  const trials = await tx.blindTrial.findMany({ where: { studyId } });
  const inTrials = trials.flatMap(({ setup }) => loadSetup(setup).photos.flatMap(Object.values));
  await tx.$executeRaw`CREATE TEMPORARY TABLE worked (id text, "isLater" boolean) ON COMMIT DROP`;
  await tx.$executeRaw`
    INSERT INTO worked
    SELECT "subjectId", "logicalTime" > ${since} FROM "AuditEvent"
      WHERE "studyId" = ${studyId} AND "undoneAt" IS NULL AND "changeId" IS NOT NULL AND action <> 'photo.traced'
      AND NOT (action LIKE '%.completed' AND "changeId" IN (
        SELECT "changeId" FROM "AuditEvent" made WHERE "studyId" = ${studyId} AND action = 'import.made'
        AND EXISTS (SELECT FROM "RepeatedRow" WHERE "importId" = made."subjectId")))
    UNION SELECT unnest(ARRAY["encounterId", "targetEncounterId", "individualId", "disputedId"] || "companionIds"), false
      FROM "Proposal" WHERE "studyId" = ${studyId}
    UNION SELECT unnest(ARRAY["leaderId", "formerIndividualId"] || "formerFinIds"), false
      FROM "Encounter" WHERE "studyId" = ${studyId} AND ("leaderId" IS NOT NULL OR "binnedAt" IS NOT NULL)
    UNION SELECT "mergedIntoId", false FROM "Individual" WHERE "studyId" = ${studyId}
    UNION SELECT "encounterId", false FROM "TagDeployment" WHERE "studyId" = ${studyId}
    UNION SELECT "finId", false FROM "FinPlace" WHERE settled
    UNION SELECT unnest(${inTrials}::text[]), false`;
  // Work on a fin is work on its encounter, which in turn keeps the photos that it had by then.
  await tx.$executeRaw`INSERT INTO worked SELECT f."encounterId", "isLater" FROM "Fin" f JOIN worked USING (id)`;
  await tx.$executeRaw`
    INSERT INTO worked
    SELECT f."photoId", true FROM "Fin" f JOIN worked w ON w.id = f.id
    UNION SELECT c."photoId", true FROM "FinClaim" c JOIN "Encounter" e ON e.id = c."encounterId" JOIN worked w ON w.id = e.id
      WHERE e."importId" = ${importId}
    UNION SELECT f."photoId", true FROM "Fin" f JOIN "Encounter" e ON e.id = f."encounterId" JOIN worked w ON w.id = e.id
      JOIN "Photo" p ON p.id = f."photoId"
      WHERE w."isLater" OR e."importId" = ${importId} OR p."importId" IS DISTINCT FROM ${importId}`;
  await tx.$executeRaw`CREATE INDEX ON worked (id)`;
  await tx.$executeRaw`ANALYZE worked`;
}
