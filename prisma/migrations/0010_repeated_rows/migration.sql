-- AlterTable
ALTER TABLE "Encounter" ADD COLUMN     "fromCamera" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- CreateTable
CREATE TABLE "RepeatedRow" (
    "id" TEXT NOT NULL,
    "importId" TEXT NOT NULL,
    "encounterId" TEXT,
    "individualId" TEXT,
    "groupId" TEXT,
    "surveyId" TEXT,
    "trackId" TEXT,
    "key" TEXT,
    "statement" JSONB,

    CONSTRAINT "RepeatedRow_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ImportedPhoto" (
    "id" TEXT NOT NULL,
    "importId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "photoId" TEXT,
    "encounterId" TEXT,
    "isHeld" BOOLEAN NOT NULL,

    CONSTRAINT "ImportedPhoto_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "RepeatedRow_importId_idx" ON "RepeatedRow"("importId");

-- CreateIndex
CREATE INDEX "RepeatedRow_encounterId_idx" ON "RepeatedRow"("encounterId");

-- CreateIndex
CREATE INDEX "RepeatedRow_individualId_idx" ON "RepeatedRow"("individualId");

-- CreateIndex
CREATE INDEX "RepeatedRow_groupId_idx" ON "RepeatedRow"("groupId");

-- CreateIndex
CREATE INDEX "RepeatedRow_surveyId_idx" ON "RepeatedRow"("surveyId");

-- CreateIndex
CREATE INDEX "RepeatedRow_trackId_idx" ON "RepeatedRow"("trackId");

-- CreateIndex
CREATE INDEX "ImportedPhoto_importId_idx" ON "ImportedPhoto"("importId");

-- CreateIndex
CREATE INDEX "ImportedPhoto_photoId_idx" ON "ImportedPhoto"("photoId");

-- CreateIndex
CREATE INDEX "ImportedPhoto_encounterId_idx" ON "ImportedPhoto"("encounterId");

-- AddForeignKey
ALTER TABLE "RepeatedRow" ADD CONSTRAINT "RepeatedRow_importId_fkey" FOREIGN KEY ("importId") REFERENCES "Import"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RepeatedRow" ADD CONSTRAINT "RepeatedRow_encounterId_fkey" FOREIGN KEY ("encounterId") REFERENCES "Encounter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RepeatedRow" ADD CONSTRAINT "RepeatedRow_individualId_fkey" FOREIGN KEY ("individualId") REFERENCES "Individual"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RepeatedRow" ADD CONSTRAINT "RepeatedRow_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "Group"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RepeatedRow" ADD CONSTRAINT "RepeatedRow_surveyId_fkey" FOREIGN KEY ("surveyId") REFERENCES "Survey"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RepeatedRow" ADD CONSTRAINT "RepeatedRow_trackId_fkey" FOREIGN KEY ("trackId") REFERENCES "Track"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportedPhoto" ADD CONSTRAINT "ImportedPhoto_importId_fkey" FOREIGN KEY ("importId") REFERENCES "Import"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportedPhoto" ADD CONSTRAINT "ImportedPhoto_photoId_fkey" FOREIGN KEY ("photoId") REFERENCES "Photo"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ImportedPhoto" ADD CONSTRAINT "ImportedPhoto_encounterId_fkey" FOREIGN KEY ("encounterId") REFERENCES "Encounter"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- The photos of earlier imports' encounters. One that a later import added is not held by the encounter's.
INSERT INTO "ImportedPhoto" ("id", "importId", "name", "photoId", "encounterId", "isHeld")
SELECT f."id", e."importId", p."name", p."id", e."id", coalesce(brought."createdAt" <= made."createdAt", true)
FROM "Fin" f
JOIN "Photo" p ON p."id" = f."photoId"
JOIN "Encounter" e ON e."id" = f."encounterId"
JOIN "Import" made ON made."id" = e."importId" AND made."state" = 'done'
LEFT JOIN "Import" brought ON brought."id" = p."importId"
WHERE f."number" = 1;

-- Those that were missing are named in the notes.
INSERT INTO "ImportedPhoto" ("id", "importId", "name", "encounterId", "isHeld")
SELECT gen_random_uuid(), e."importId", missing[1], e."id", false
FROM "Encounter" e
JOIN "Import" made ON made."id" = e."importId" AND made."state" = 'done',
regexp_matches(e."notes", '^At import: The photo "(.+?)" is missing\.', 'gn') AS missing;

-- Photos that were filed by animal gave their encounters the time and the position.
UPDATE "Encounter" e
SET "fromCamera" = CASE
  WHEN EXISTS (
    SELECT FROM "Fin" f JOIN "Photo" p ON p."id" = f."photoId"
    WHERE f."encounterId" = e."id" AND p."latitude" = e."latitude" AND p."longitude" = e."longitude")
  THEN ARRAY['time', 'latitude', 'longitude'] ELSE ARRAY['time'] END
FROM "Import" made
WHERE made."id" = e."importId" AND made."answers" ->> 'pattern' <> '' AND EXISTS (
  SELECT FROM "Fin" f JOIN "Photo" p ON p."id" = f."photoId"
  WHERE f."encounterId" = e."id" AND p."recordedAt" = e."date" || 'T' || e."time");
