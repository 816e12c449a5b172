-- AlterTable
ALTER TABLE "Study" ADD COLUMN     "archivedAt" TIMESTAMPTZ(3),
ADD COLUMN     "formerNames" TEXT[] DEFAULT ARRAY[]::TEXT[];

-- CreateIndex
CREATE INDEX "Proposal_individualId_idx" ON "Proposal"("individualId");

-- CreateIndex
CREATE INDEX "Proposal_disputedId_idx" ON "Proposal"("disputedId");
