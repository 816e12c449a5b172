DROP INDEX "AuditEvent_studyId_createdAt_idx";

ALTER TABLE "AuditEvent" ADD COLUMN "installationId" UUID, ADD COLUMN "logicalTime" INTEGER;

-- The past keeps the order of its IDs. It gets an installation of its own, drawn here, since two copies of one
-- database may have gone different ways before they were upgraded.
UPDATE "AuditEvent" event
SET "installationId" = (SELECT gen_random_uuid()), "logicalTime" = numbered.place
FROM (SELECT id, row_number() OVER (PARTITION BY "studyId" ORDER BY id) AS place FROM "AuditEvent") numbered
WHERE numbered.id = event.id;

ALTER TABLE "AuditEvent" ALTER COLUMN "installationId" SET NOT NULL, ALTER COLUMN "logicalTime" SET NOT NULL;

CREATE UNIQUE INDEX "AuditEvent_studyId_logicalTime_installationId_key" ON "AuditEvent"("studyId", "logicalTime", "installationId");
