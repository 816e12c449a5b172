// Uploads wait in the data folder, under names of Finmark's choosing, until their import is made or discarded.
import { randomUUID } from 'node:crypto';
import { rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { mapLimited } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import { Prisma } from '@/lib/platform/database/generated/client';
import { fileError } from '@/lib/platform/file-error';
import { stagingFolder } from '@/lib/platform/staging';
import type { Actor } from '@/lib/catalogue/change';
import { found, parseInput, text } from '@/lib/catalogue/input';
import { writeReceived } from '@/lib/catalogue/photos/write-upload';
import type { ImportSource } from './sources';

/** A file of the same name is replaced, which is how a corrected sheet comes in. The preview then no longer holds. */
export async function stageFile(
  { studyId }: Actor,
  importId: string,
  given: string,
  content: AsyncIterable<Uint8Array>,
): Promise<void> {
  const name = parseInput(text('The file’s name', 1000), given.replaceAll('\\', '/'));
  const draft = { id: importId, studyId, state: { in: ['draft' as const, 'previewing' as const] } };
  found(await db().import.findFirst({ where: draft, select: { id: true } }), 'unfinished import');
  const id = randomUUID();
  const pathOf = (fileId: string): string => path.join(stagingFolder(importId), fileId);
  try {
    const bytes = await writeReceived(pathOf(id), name, content);
    const replaced = await db().$transaction(async (tx) => {
      const data = {
        state: 'draft' as const,
        revision: { increment: 1 },
        failure: null,
        report: Prisma.DbNull,
      };
      if ((await tx.import.updateMany({ where: draft, data })).count === 0) found(null, 'unfinished import');
      const earlier = await tx.importFile.findUnique({ where: { importId_name: { importId, name } } });
      if (earlier) await tx.importFile.delete({ where: { id: earlier.id } });
      await tx.importFile.create({ data: { id, importId, name, bytes } });
      return earlier;
    });
    if (replaced) await rm(pathOf(replaced.id), { force: true });
  } catch (error) {
    await rm(pathOf(id), { force: true });
    throw fileError(name, error);
  }
}

export function stagedFiles(
  studyId: string,
  importId: string,
): Promise<{ id: string; name: string; bytes: number }[]> {
  return db().importFile.findMany({
    where: { import: { id: importId, studyId } },
    select: { id: true, name: true, bytes: true },
  });
}

/** Each with the moment at which it arrived, in milliseconds. */
export async function arrivedFiles(
  studyId: string,
  importId: string,
): Promise<{ id: string; name: string; bytes: number; arrivedAt: number }[]> {
  return mapLimited(await stagedFiles(studyId, importId), 8, async (file) => {
    const stats = await stat(path.join(stagingFolder(importId), file.id)).catch(() => null);
    return { ...file, arrivedAt: stats?.mtimeMs ?? 0 };
  });
}

export async function stagedSources(studyId: string, importId: string): Promise<ImportSource[]> {
  return (await stagedFiles(studyId, importId)).map(({ id, name, bytes }) => ({
    ...{ name, bytes, path: path.join(stagingFolder(importId), id) },
    isNamed: !name.includes('/'),
  }));
}
