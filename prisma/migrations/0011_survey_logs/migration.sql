-- AlterTable
ALTER TABLE "Survey" ADD COLUMN     "importKey" TEXT;
