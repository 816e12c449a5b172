// An import by the page: a draft that takes files and answers, and is previewed after each.
import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { latestChoice } from '@/lib/formats/labels/choice';
import { parsePattern } from '@/lib/formats/names/pattern';
import { latestMeanings } from '@/lib/formats/sightings/codes/meanings';
import { db } from '@/lib/platform/database/client';
import { Prisma, type Import } from '@/lib/platform/database/generated/client';
import { enqueue } from '@/lib/platform/jobs/queue';
import { refuseIfArchived, type Actor } from '@/lib/catalogue/change';
import { found, parseInput } from '@/lib/catalogue/input';
import { latestRoles } from './commit';
import { importJob } from './job';
import { nameOfImport } from './sources';
import { clearStaging } from '@/lib/platform/staging';
import { stagedFiles } from './staging';
import { answersSchema, loadAnswers, loadReport, storeAnswers, type Answers } from './stored';

const UNFINISHED = { in: ['draft', 'previewing', 'importing'] } satisfies Prisma.EnumImportStateFilter;

export async function createDraft({ studyId, userId }: Actor): Promise<string> {
  await refuseIfArchived(db(), studyId);
  const data = { studyId, createdById: userId, source: 'New import', state: 'draft' as const };
  return (await db().import.create({ data })).id;
}

/** A draft is no part of the study, so this does not wait for the study's lock, which its own job may hold. */
function revise(
  { studyId }: Actor,
  id: string,
  change: (draft: Import) => Prisma.ImportUpdateInput & Pick<Import, 'state'>,
): Promise<void> {
  return db().$transaction(async (tx) => {
    const where = { id, studyId, state: UNFINISHED };
    const [draft] = await tx.import.updateManyAndReturn({ where, data: { revision: { increment: 1 } } });
    if (!draft) throw new InputError('This import is finished or discarded. Reload the page.');
    const data = { step: null, progress: 0, failure: null, ...change(draft) };
    await tx.import.update({ where: { id }, data, select: { id: true } });
    if (data.state !== 'draft') await enqueue(tx, importJob, [draft]);
  });
}

function merged(
  earlier: Answers,
  { roles = [], logRoles = [], codes = [], files = [], ...rest }: Answers,
): Answers {
  const byName = new Map(earlier.files?.map((file) => [file.name, file]));
  for (const file of files) byName.set(file.name, { ...byName.get(file.name), ...file });
  return {
    ...earlier,
    ...rest,
    labels: latestChoice(earlier.labels, rest.labels),
    roles: latestRoles([...(earlier.roles ?? []), ...roles]),
    codes: latestMeanings([...(earlier.codes ?? []), ...codes]),
    logRoles: latestRoles([...(earlier.logRoles ?? []), ...logRoles]),
    files: [...byName.values()],
    acceptedProblems: 0,
  };
}

/** Takes any new answers, and tries the import with them. */
export async function previewDraft(actor: Actor, id: string, given: unknown = {}): Promise<void> {
  const answers = parseInput(answersSchema, given);
  if (answers.pattern) parsePattern(answers.pattern);
  const source = nameOfImport((await stagedFiles(actor.studyId, id)).map(({ name }) => name.split('/')[0]));
  await revise(actor, id, (draft) => ({
    state: 'previewing',
    source: source || draft.source,
    answers: storeAnswers(merged(loadAnswers(draft.answers), answers)),
  }));
}

/** `revision` is that of the preview on the user's screen, whose problems they thereby agree to skip. */
export function commitDraft(actor: Actor, id: string, revision: unknown): Promise<void> {
  const seen = parseInput(z.int(), revision);
  return revise(actor, id, (draft) => {
    const report = draft.state === 'draft' && draft.revision === seen + 1 ? loadReport(draft.report) : null;
    if (!report) throw new InputError('The import has changed since this preview. Look it over again.');
    if (report.questions.length > 0) throw new InputError('Answer the questions first.');
    const answers = storeAnswers({ ...loadAnswers(draft.answers), acceptedProblems: report.problemCount });
    return { state: 'importing', answers, createdById: actor.userId };
  });
}

/** Its job notices within a moment, and nothing that it has done reaches the study. */
export function cancelRun(actor: Actor, id: string): Promise<void> {
  return revise(actor, id, ({ state }) => ({
    state: 'draft',
    ...(state === 'previewing' && { report: Prisma.DbNull }),
  }));
}

export async function discardDraft(actor: Actor, id: string): Promise<void> {
  // A running job holds on to the row until it notices.
  await cancelRun(actor, id);
  const { count } = await db().import.deleteMany({
    where: { id, studyId: actor.studyId, state: UNFINISHED },
  });
  found(count || null, 'unfinished import');
  await clearStaging(id);
}
