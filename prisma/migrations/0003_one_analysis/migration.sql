-- Every analysis so far is of capture histories.
ALTER TABLE "Analysis" ADD COLUMN "kind" TEXT NOT NULL DEFAULT 'capture-recapture',
ADD COLUMN "basisId" TEXT,
ALTER COLUMN "input" DROP NOT NULL;

ALTER TABLE "Analysis" ALTER COLUMN "kind" DROP DEFAULT;

-- Rows keep their IDs, which addresses and audit events name, and their progress, by which the unfinished ones resume.
INSERT INTO "Analysis" ("id", "studyId", "kind", "basisId", "title", "createdById", "request", "seed", "progress", "failure", "result", "createdAt", "finishedAt")
SELECT "id", "studyId", "kind", "basisId", "title", "createdById", "request", "seed", "progress", "failure", "result", "createdAt", "finishedAt"
FROM "Computation";

DROP TABLE "Computation";

DROP INDEX "Analysis_studyId_idx";

CREATE INDEX "Analysis_studyId_kind_idx" ON "Analysis"("studyId", "kind");

CREATE INDEX "Analysis_basisId_idx" ON "Analysis"("basisId");

ALTER TABLE "Analysis" ADD CONSTRAINT "Analysis_basisId_fkey" FOREIGN KEY ("basisId") REFERENCES "Analysis"("id") ON DELETE CASCADE ON UPDATE CASCADE;
