import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import { count } from '@/lib/wording';
import { lockStudy, type Change } from '../change';
import { addPhoto } from '../photos';
import { addStudy, findStudyByName } from '../studies';
import { individualsFor } from './individuals';
import type { ImportContents, RowProblem } from './read';
import { addRows, newRows } from './rows';

export interface CommitOptions {
  /** The study is made from these if it does not exist. */
  study: { name: string; preset: string; timezone: string };
  dryRun: boolean;
  skipProblems: boolean;
  similarIds?: 'same' | 'different';
}

export interface ImportReport {
  study: string;
  createdStudy: boolean;
  dryRun: boolean;
  /** What was added. */
  photos: number;
  encounters: number;
  individuals: number;
  /** Rows that an earlier import brought. */
  knownRows: number;
  /** The rows that were skipped. */
  problems: RowProblem[];
  unreadablePhotos: string[];
  warnings: string[];
}

const SHOWN_PROBLEMS = 50;

export function describeProblem({ file, row, message }: RowProblem): string {
  return `${file}, row ${row}: ${message}`;
}

function refusal(problems: RowProblem[]): InputError {
  const lines = problems.slice(0, SHOWN_PROBLEMS).map((problem) => `  ${describeProblem(problem)}`);
  if (problems.length > SHOWN_PROBLEMS) lines.push(`  and ${problems.length - SHOWN_PROBLEMS} more`);
  const advice = 'Correct the sheet, or add --skip-problems to import the other rows.';
  return new InputError(
    [`Nothing was imported, because of ${count(problems.length, 'problem')}:`, ...lines, advice].join('\n'),
  );
}

async function write(
  change: Change,
  contents: ImportContents,
  options: CommitOptions,
): Promise<Omit<ImportReport, 'study' | 'createdStudy'>> {
  const {
    tx,
    actor: { studyId },
    record,
  } = change;
  const { fresh, problems: clashes } = await newRows(change, contents.rows);
  const problems = [...contents.problems, ...clashes].sort(
    (a, b) => a.file.localeCompare(b.file) || a.row - b.row,
  );
  if (problems.length > 0 && !options.skipProblems) throw refusal(problems);

  const { id: importId } = await tx.import.create({ data: { studyId, source: contents.source } });
  const codes = fresh.flatMap(({ individual }) => individual ?? []);
  const { idOf, created } = await individualsFor(change, importId, codes, options.similarIds);
  const warnings = [...contents.warnings, ...(await addRows(change, importId, fresh, idOf))];
  for (const photo of contents.loosePhotos) await addPhoto(change, photo, { importId });

  const added = {
    photos: await tx.photo.count({ where: { importId } }),
    encounters: fresh.length,
    individuals: created,
  };
  if (added.photos + added.encounters > 0)
    await record('import.made', importId, { source: contents.source, ...added });
  else await tx.import.delete({ where: { id: importId } });
  const knownRows = contents.rows.length - fresh.length - clashes.length;
  return {
    dryRun: options.dryRun,
    ...added,
    knownRows,
    problems,
    unreadablePhotos: contents.unreadablePhotos,
    warnings,
  };
}

/** All of it or none. A dry run is the same import, rolled back, so it cannot promise what would then fail. */
export async function commitImport(contents: ImportContents, options: CommitOptions): Promise<ImportReport> {
  const { rows, loosePhotos, problems, unreadablePhotos, warnings, source } = contents;
  if (rows.length + loosePhotos.length + problems.length === 0) {
    throw new InputError(
      [`${source}: found no photo or sighting to import.`, ...unreadablePhotos, ...warnings].join('\n'),
    );
  }
  return db().$transaction(async (tx) => {
    await tx.$executeRaw`SAVEPOINT before_import`;
    const existing = await findStudyByName(options.study.name, tx);
    const study = existing ?? (await addStudy(tx, null, options.study));
    const outcome = await write(await lockStudy(tx, { studyId: study.id, userId: null }), contents, options);
    if (options.dryRun) await tx.$executeRaw`ROLLBACK TO SAVEPOINT before_import`;
    return { study: study.name, createdStudy: !existing, ...outcome };
  });
}
