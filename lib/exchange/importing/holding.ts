// An import that adds nothing is still worth its record, if it would keep things when an earlier one is undone.
import type { Change } from '@/lib/catalogue/change';
import { loadReport, type Report } from './stored';

type Contents = Pick<Report, 'files' | 'photos' | 'knownPhotos'>;

const sizeOf = ({ files, photos, knownPhotos }: Contents): string =>
  JSON.stringify([files.map(({ rows }) => rows), photos + knownPhotos]);

/** False for the same files again: undoing them should not have to be done twice. */
export async function holdsKnown(
  { tx, actor: { studyId } }: Change,
  importId: string,
  contents: Contents,
): Promise<boolean> {
  const { source, repeatedRows, importedPhotos, detectionFiles } = await tx.import.findUniqueOrThrow({
    where: { id: importId },
    select: {
      source: true,
      repeatedRows: { take: 1, select: { id: true } },
      detectionFiles: { take: 1, select: { id: true } },
      importedPhotos: { take: 1, select: { id: true } },
    },
  });
  if (repeatedRows.length + importedPhotos.length + detectionFiles.length === 0) return false;
  const namesakes = await tx.import.findMany({
    where: { studyId, source, state: 'done', id: { not: importId } },
    select: { report: true },
  });
  const reports = namesakes.flatMap(({ report }) => loadReport(report) ?? []);
  // Version 0.1.0 kept no record of the rows that it knew.
  const holdsAll = (report: Report): boolean => report.holdsKnown !== undefined || report.knownRows === 0;
  return !reports.some((report) => holdsAll(report) && sizeOf(report) === sizeOf(contents));
}
