// Takes a whole import out again. What other imports hold too stays, and so does what people have worked on since.
import { idsOf } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { emptyValue, type FieldTable } from '@/lib/fields/field';
import { SURVEY_FIELDS } from '@/lib/fields/survey';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { IMPORTED_FIELDS } from '@/lib/formats/sightings/sheet-columns';
import { Prisma } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor, type Change } from '@/lib/catalogue/change';
import { settleFrames } from '@/lib/catalogue/frames/settle';
import { removeDetectionFiles } from '@/lib/catalogue/telemetry/detections';
import { removeImportedTracks } from '@/lib/catalogue/surveys/tracks/remove';
import { photosNamedIn } from './frames';
import { trimHeldTracks } from './held-tracks';
import { replayWithout, takeBackStatements } from './repeated-rows';
import { loadReport, storeReport } from './stored';
import { listWorkedOn } from './worked-on';

/** All but its date. */
const blankOf = (table: FieldTable): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(table).flatMap(([name, field]) => (name === 'date' ? [] : [[name, emptyValue(field)]])),
  );

const BLANK_ENCOUNTER = {
  ...blankOf(IMPORTED_FIELDS),
  individualId: null,
  identityImported: false,
  groupId: null,
  fromCamera: [],
};

/** Gives each thing that the import made to the oldest other import that holds it, and returns those things. */
async function handOver(
  { tx }: Change,
  importId: string,
  table: 'Encounter' | 'Group' | 'Survey' | 'Track',
): Promise<{ id: string; isWorkedOn: boolean }[]> {
  const link = Prisma.raw(`r."${table.toLowerCase()}Id"`);
  const isKeyed = table === 'Encounter' || table === 'Group';
  return tx.$queryRaw`
    UPDATE ${Prisma.raw(`"${table}"`)} t SET "importId" = heir."importId"
      ${table === 'Encounter' || table === 'Survey' ? Prisma.sql`, "importKey" = heir.key` : Prisma.empty}
    FROM (
      SELECT DISTINCT ON (${link}) ${link} AS id, r."importId", r.key
      FROM "RepeatedRow" r JOIN "Import" i ON i.id = r."importId"
      WHERE i.state = 'done' AND i."studyId" = (SELECT "studyId" FROM "Import" WHERE id = ${importId})
        AND (r.key IS NOT NULL OR NOT ${isKeyed})
      ORDER BY ${link}, i."createdAt", r.id
    ) heir
    WHERE t.id = heir.id AND t."importId" = ${importId}
    RETURNING t.id, EXISTS (SELECT FROM worked WHERE id = t.id) AS "isWorkedOn"`;
}

const untouchedOf = (things: { id: string; isWorkedOn: boolean }[]): string[] =>
  idsOf(things.filter(({ isWorkedOn }) => !isWorkedOn));

/** One that a log made keeps only what the other imports say of it. */
async function handOverSurveys(change: Change, importId: string): Promise<void> {
  const where = { importId, importKey: { not: null } };
  const logged = new Set(idsOf(await change.tx.survey.findMany({ where, select: { id: true } })));
  const handedOver = await handOver(change, importId, 'Survey');
  const untouched = untouchedOf(handedOver).filter((id) => logged.has(id));
  await replayWithout(change, importId, 'survey', untouched, blankOf(SURVEY_FIELDS));
}

/** A photo of an import that was undone earlier may have lived on through this one. */
async function removePhotos(
  { tx, actor: { studyId } }: Change,
  importId: string,
  named: string[],
): Promise<void> {
  await tx.$executeRaw`
    UPDATE "Fin" f SET "encounterId" = NULL, picked = false FROM "ImportedPhoto" named, "Encounter" e
    WHERE named."importId" = ${importId} AND f."photoId" = named."photoId" AND f."encounterId" = named."encounterId"
    AND e.id = f."encounterId" AND e."importId" IS NOT NULL AND NOT EXISTS (SELECT FROM worked WHERE id = f."photoId")
    AND NOT EXISTS (
      SELECT FROM "ImportedPhoto" WHERE "photoId" = f."photoId" AND "encounterId" = e.id AND "importId" <> ${importId})`;
  await tx.importedPhoto.deleteMany({ where: { importId } });
  await tx.$executeRaw`
    DELETE FROM "Photo" p WHERE "studyId" = ${studyId} AND ("importId" = ${importId} OR id = ANY(${named}))
    AND "importId" IN (SELECT id FROM "Import" WHERE "studyId" = ${studyId} AND state = 'undone')
    AND NOT EXISTS (SELECT FROM worked WHERE id = p.id)
    AND NOT EXISTS (SELECT FROM "ImportedPhoto" WHERE "photoId" = p.id AND "isHeld")`;
}

async function removeUntouched({ tx, actor: { studyId } }: Change, importId: string): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM "Encounter" e WHERE "studyId" = ${studyId} AND "importId" = ${importId}
    AND NOT EXISTS (SELECT FROM worked WHERE id = e.id)`;
  // The encounters of earlier imports go back to having no group.
  await tx.$executeRaw`
    DELETE FROM "Group" g WHERE "studyId" = ${studyId} AND "importId" = ${importId}
    AND NOT EXISTS (SELECT FROM worked WHERE id = g.id)
    AND NOT EXISTS (SELECT FROM "Encounter" WHERE "groupId" = g.id AND ("importId" IS NULL OR "importId" >= ${importId}))`;
  // An animal of an import that was undone earlier may have lived on through this one's encounters.
  await tx.$executeRaw`
    DELETE FROM "Individual" WHERE id = ANY(ARRAY(
      SELECT id FROM "Individual" i WHERE "studyId" = ${studyId}
        AND "importId" IN (SELECT id FROM "Import" WHERE "studyId" = ${studyId} AND state = 'undone')
      EXCEPT SELECT "individualId" FROM "Encounter" WHERE "studyId" = ${studyId}
      EXCEPT SELECT id FROM worked
      EXCEPT SELECT unnest(ARRAY[statement #>> '{values,individualId}', statement #>> '{changed,before,individualId}'])
        FROM "RepeatedRow" WHERE "importId" IN (SELECT id FROM "Import" WHERE "studyId" = ${studyId})))`;
  await tx.$executeRaw`
    DELETE FROM "Survey" s WHERE "studyId" = ${studyId} AND "importId" = ${importId}
    AND NOT EXISTS (SELECT FROM worked WHERE id = s.id)
    AND NOT EXISTS (SELECT FROM "Photo" WHERE "surveyId" = s.id)
    AND NOT EXISTS (SELECT FROM "Encounter" WHERE "surveyId" = s.id)
    AND NOT EXISTS (SELECT FROM "Group" WHERE "surveyId" = s.id)
    AND NOT EXISTS (SELECT FROM "Track" WHERE "surveyId" = s.id AND "importId" IS DISTINCT FROM ${importId})`;
}

/** Returns how many of its encounters stayed because someone had worked on them. */
export function undoImport(actor: Actor, id: string): Promise<number> {
  return changeStudy(actor, async ({ tx, withoutUndo }) => {
    const change = withoutUndo(actor);
    const where = { id, studyId: actor.studyId, state: 'done' as const };
    const [made] = await tx.import.updateManyAndReturn({
      where,
      data: { state: 'undone' },
      select: { report: true },
    });
    if (!made)
      throw new InputError('This import has been undone already, or was never made. Reload the page.');
    const event = await tx.auditEvent.findFirst({ where: { subjectId: id, action: 'import.made' } });
    const changeId = event?.changeId ?? null;
    if (changeId) await tx.auditEvent.updateMany({ where: { changeId }, data: { undoneAt: new Date() } });
    await listWorkedOn(change, id, event?.logicalTime ?? 0);
    await takeBackStatements(change, id, changeId);

    const handedOver = await handOver(change, id, 'Encounter');
    await replayWithout(change, id, 'encounter', untouchedOf(handedOver), BLANK_ENCOUNTER);
    await replayWithout(
      change,
      id,
      'group',
      untouchedOf(await handOver(change, id, 'Group')),
      blankOf(GROUP_FIELDS),
    );
    await trimHeldTracks(change, id);
    await handOverSurveys(change, id);
    await handOver(change, id, 'Track');
    const named = await photosNamedIn(change, id);
    await removePhotos(change, id, named);
    await removeUntouched(change, id);
    await settleFrames(change, named);
    await removeImportedTracks(change, id);
    await removeDetectionFiles(change, { importId: id });

    const keptByUndo = await tx.encounter.count({
      where: { studyId: actor.studyId, importId: id, binnedAt: null },
    });
    const report = loadReport(made.report);
    const outcome = { keptByUndo, heldByOthers: handedOver.length };
    if (report)
      await tx.import.update({ where: { id }, data: { report: storeReport({ ...report, ...outcome }) } });
    await change.record('import.undone', id, { keptByUndo });
    return keptByUndo;
  });
}
