import { readdir } from 'node:fs/promises';
import { dataPath } from '@/lib/platform/data-folder';
import { db } from '@/lib/platform/database/client';
import { Prisma, type Import } from '@/lib/platform/database/generated/client';
import { requireWanted, type Job } from '@/lib/platform/jobs/job';
import { lockStudy } from '@/lib/catalogue/change';
import { attemptImport, type ImportRun } from './commit';
import { clearStaging, stagingFolder } from '@/lib/platform/staging';
import { stagedSources } from './staging';
import { loadAnswers, storeReport } from './stored';

const RUNNING = { in: ['previewing', 'importing'] } satisfies Prisma.EnumImportStateFilter;
const PROGRESS_MS = 300;
const CHANGED = 'Nothing was imported, because the study has changed since the preview. Look it over again.';

/** A draft that is changed under its run has another revision, which cancels the run. */
type Run = Pick<Import, 'id' | 'state' | 'revision'>;

/** Never waits for the database: changes that queue for the study's lock, which the job holds, may have every connection. */
function progressOf(where: Prisma.ImportWhereInput): ImportRun['onProgress'] {
  let [dueAt, wanted] = [0, { count: 1 }];
  return async (step, progress) => {
    requireWanted(wanted);
    if (Date.now() < dueAt) return;
    dueAt = Infinity;
    void db()
      .import.updateMany({ where, data: { step, progress } })
      .then(
        (found) => (wanted = found),
        () => undefined,
      )
      .finally(() => (dueAt = Date.now() + PROGRESS_MS));
  };
}

async function run(where: Run): Promise<void> {
  const { id, state, revision } = where;
  const draft = await db().import.findUniqueOrThrow({ where, include: { study: true } });
  const { studyId, study, createdById } = draft;
  const attempt: ImportRun = {
    sources: await stagedSources(studyId, id),
    ...{ study, answers: loadAnswers(draft.answers), defaults: {} },
    ...{ dryRun: state === 'previewing', scratch: stagingFolder(id) },
    onProgress: progressOf(where),
    async begin(tx) {
      const change = await lockStudy(tx, { studyId, userId: createdById });
      requireWanted({ count: await tx.import.count({ where }) });
      return { change, importId: id };
    },
    async end({ tx }, _, { report, skippedCsv }) {
      const data = {
        state: 'done' as const,
        report: storeReport(report),
        skippedCsv,
        createdAt: new Date(),
      };
      requireWanted(await tx.import.updateMany({ where, data }));
      await tx.importFile.deleteMany({ where: { importId: id } });
    },
  };
  const { report, skippedCsv, isHeldUp } = await attemptImport(attempt);
  if (state === 'importing' && !isHeldUp) return clearStaging(id);
  const failure = state === 'importing' ? CHANGED : null;
  const data = {
    state: 'draft' as const,
    revision: revision + 1,
    report: storeReport(report),
    skippedCsv,
    failure,
  };
  await db().import.updateMany({ where, data });
}

/** A crash may leave the uploads of an import that is over. */
async function clearLeftovers(): Promise<void> {
  for (const id of await readdir(dataPath('imports')).catch((): string[] => []))
    if ((await db().import.count({ where: { id, state: { notIn: ['done', 'undone'] } } })) === 0)
      await clearStaging(id);
}

export const importJob: Job<Run> = {
  name: 'run-import',
  urgency: 'awaited',
  atOnce: 2,
  prepare: clearLeftovers,
  unfinished: (id) =>
    db().import.findMany({
      where: { id, state: RUNNING },
      select: { id: true, state: true, revision: true },
    }),
  run,
  giveUp(id, failure) {
    const data = { state: 'draft' as const, report: Prisma.DbNull, failure: failure.replaceAll('\0', '') };
    return db().import.updateMany({ where: { id, state: RUNNING }, data });
  },
};
