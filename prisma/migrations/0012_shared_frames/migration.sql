-- CreateEnum
CREATE TYPE "ClaimState" AS ENUM ('open', 'deduced', 'answered');

-- AlterTable
ALTER TABLE "ImportedPhoto" ADD COLUMN     "finHint" JSONB;

-- CreateTable
CREATE TABLE "FinClaim" (
    "photoId" TEXT NOT NULL,
    "encounterId" TEXT NOT NULL,
    "state" "ClaimState" NOT NULL,

    CONSTRAINT "FinClaim_pkey" PRIMARY KEY ("photoId","encounterId")
);

-- CreateIndex
CREATE INDEX "FinClaim_encounterId_idx" ON "FinClaim"("encounterId");

-- AddForeignKey
ALTER TABLE "FinClaim" ADD CONSTRAINT "FinClaim_photoId_fkey" FOREIGN KEY ("photoId") REFERENCES "Photo"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FinClaim" ADD CONSTRAINT "FinClaim_encounterId_fkey" FOREIGN KEY ("encounterId") REFERENCES "Encounter"("id") ON DELETE CASCADE ON UPDATE CASCADE;
