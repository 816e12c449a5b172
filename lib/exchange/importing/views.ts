import { db } from '@/lib/platform/database/client';
import type { Import, Prisma } from '@/lib/platform/database/generated/client';
import { loadAnswers, loadReport, type Answers, type Report } from './stored';

export interface ImportView extends Pick<
  Import,
  'id' | 'source' | 'state' | 'revision' | 'step' | 'progress' | 'failure' | 'createdAt'
> {
  /** Null for the command. */
  author: string | null;
  answers: Answers;
  report: Report | null;
}

export const IMPORTS_PER_PAGE = 25;

/** Newest first. */
async function findViews(where: Prisma.ImportWhereInput, page = 1): Promise<ImportView[]> {
  const rows = await db().import.findMany({
    where,
    omit: { skippedCsv: true },
    orderBy: { createdAt: 'desc' },
    skip: (page - 1) * IMPORTS_PER_PAGE,
    take: IMPORTS_PER_PAGE,
  });
  const users = await db().user.findMany({
    where: { id: { in: rows.flatMap(({ createdById }) => createdById ?? []) } },
  });
  return rows.map((row) => ({
    ...row,
    author: users.find(({ id }) => id === row.createdById)?.name ?? null,
    answers: loadAnswers(row.answers),
    report: loadReport(row.report),
  }));
}

export async function findImport(studyId: string, id: string): Promise<ImportView | undefined> {
  return (await findViews({ id, studyId })).at(0);
}

export async function listImports(
  studyId: string,
  page: number,
): Promise<{ imports: ImportView[]; total: number }> {
  const where = { studyId };
  return { imports: await findViews(where, page), total: await db().import.count({ where }) };
}

export async function skippedRowsOf(studyId: string, id: string): Promise<string | null> {
  const made = await db().import.findFirst({ where: { id, studyId }, select: { skippedCsv: true } });
  return made?.skippedCsv ?? null;
}
