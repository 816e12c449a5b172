// Imports files that lie on this machine, as the command does.
import path from 'node:path';
import { InputError } from '@/lib/errors';
import type { RecordOptions } from '@/lib/formats/importable';
import { parsePattern } from '@/lib/formats/names/pattern';
import { count } from '@/lib/wording';
import { lockStudy } from '@/lib/catalogue/change';
import { localDate } from '@/lib/catalogue/input';
import { PRESETS, type PresetKey } from '@/lib/catalogue/study/presets';
import { scalesOf } from '@/lib/catalogue/study/scales';
import { addStudy, findStudyByName } from '@/lib/catalogue/study/studies';
import { checkedMeanings } from './codes';
import { attemptImport } from './commit';
import { nameOfImport, sourcesAt } from './sources';
import { storeAnswers, storeReport, type Answers, type RowProblem, type Report } from './stored';
import { addsNothing } from './wording';

export interface PathOptions
  extends
    Omit<RecordOptions, 'firstMonth'>,
    Pick<Answers, 'pattern' | 'labels' | 'undated' | 'withoutMissingPhotos'> {
  dryRun?: boolean;
  skipProblems?: boolean;
  onProgress?: (step: string, share: number) => void;
  /** Given the rows that have problems, as CSV, whether or not they hold the import up. */
  onSkipped?: (csv: string) => Promise<void>;
}

export interface ImportReport extends Report {
  study: string;
  timezone: string;
  createdStudy: boolean;
  dryRun: boolean;
  /** Null unless something was added. */
  importId: string | null;
}

const SHOWN_PROBLEMS = 50;

export function describeProblem({ file, row, message }: RowProblem): string {
  return row === null ? `${file}: ${message}` : `${file}, row ${row}: ${message}`;
}

function refusal(
  { questions, problems, missingPhotos }: Report,
  { skipProblems, withoutMissingPhotos }: PathOptions,
): InputError {
  const lines = questions.map(({ message }) => message);
  if (problems.length > 0 && !skipProblems) {
    lines.push(`Found ${count(problems.length, 'problem')}:`);
    lines.push(...problems.slice(0, SHOWN_PROBLEMS).map((problem) => `  ${describeProblem(problem)}`));
    if (problems.length > SHOWN_PROBLEMS)
      lines.push(`  and ${problems.length - SHOWN_PROBLEMS} more, which --skipped FILE.csv lists`);
    lines.push('Correct them, or add --skip-problems to import the rest.');
    if (missingPhotos > 0 && !withoutMissingPhotos)
      lines.push(
        'Name the photos’ folder too, or add --without-missing-photos to import their rows as they are.',
      );
  }
  return new InputError([...lines, 'Nothing was imported.'].join('\n'));
}

/** The study is created if need be. Whatever holds the import up is an InputError. */
export async function importPaths(
  paths: string[],
  wanted: { name: string; preset: PresetKey; timezone: string },
  options: PathOptions = {},
): Promise<ImportReport> {
  const { dryRun = false, skipProblems, onProgress, onSkipped, ...given } = options;
  const {
    roles,
    notAnimals,
    logRoles,
    codes: typed = [],
    pattern,
    labels,
    undated,
    similarIds,
    withoutMissingPhotos,
    ...defaults
  } = given;
  if (pattern) parsePattern(pattern);
  const acceptedProblems = skipProblems ? Number.MAX_SAFE_INTEGER : 0;
  const existing = await findStudyByName(wanted.name);
  const codes = checkedMeanings(typed, scalesOf(existing ?? PRESETS[wanted.preset]));
  const answers = {
    roles,
    notAnimals,
    logRoles,
    codes,
    pattern,
    labels,
    undated,
    similarIds,
    withoutMissingPhotos,
    acceptedProblems,
  };
  if (undated && !localDate.safeParse(undated).success)
    throw new InputError(`"${undated}" is no day for undated photos. Write it like 2005-01-31.`);
  const source = nameOfImport(paths.map((given) => path.basename(path.resolve(given))));
  const made: Pick<ImportReport, 'importId'> = { importId: null };

  const { report, skippedCsv, isHeldUp } = await attemptImport({
    ...{ answers, defaults, dryRun },
    sources: await sourcesAt(paths),
    study: existing ?? PRESETS[wanted.preset],
    onProgress: async (step, share) => onProgress?.(step, share),
    async begin(tx) {
      const { id: studyId } = (await findStudyByName(wanted.name, tx)) ?? (await addStudy(tx, null, wanted));
      const change = await lockStudy(tx, { studyId, userId: null });
      const { id } = await tx.import.create({ data: { studyId, source, answers: storeAnswers(answers) } });
      return { change, importId: id };
    },
    async end({ tx }, id, { report, skippedCsv }) {
      if (addsNothing(report) && !report.holdsKnown) {
        await tx.auditEvent.deleteMany({ where: { subjectId: id } });
        await tx.import.delete({ where: { id } });
        return;
      }
      await tx.import.update({ where: { id }, data: { report: storeReport(report), skippedCsv } });
      if (!addsNothing(report)) made.importId = id;
    },
  });
  if (skippedCsv) await onSkipped?.(skippedCsv);
  if (isHeldUp) throw refusal(report, options);
  const { name, timezone } = existing ?? wanted;
  return { study: name.trim(), timezone, createdStudy: !existing, dryRun, ...made, ...report };
}
