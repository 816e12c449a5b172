import { readdir } from 'node:fs/promises';
import { dataPath } from '@/lib/platform/data-folder';
import { db } from '@/lib/platform/database/client';
import { Prisma } from '@/lib/platform/database/generated/client';
import { enqueue, type JobHandler } from '@/lib/platform/jobs/queue';
import { Cancelled, whileWanted } from '@/lib/platform/threads/cancelling';
import { lockStudy } from '@/lib/catalogue/change';
import { attemptImport, type Attempt } from './commit';
import { clearStaging, stagedSources, stagingFolder } from './staging';
import { loadAnswers, storeReport } from './stored';

const RUNNING = { in: ['previewing', 'importing'] } satisfies Prisma.EnumImportStateFilter;
const PROGRESS_MS = 300;
const CHANGED = 'Nothing was imported, because the study has changed since the preview. Look it over again.';

/** Someone may have cancelled the run, or changed the draft under it. */
function requireWanted({ count }: { count: number }): void {
  if (count === 0) throw new Cancelled();
}

/** Never waits for the database: changes that queue for the study's lock, which the job holds, may have every connection. */
function progressOf(where: Prisma.ImportWhereInput): Attempt['onProgress'] {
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

async function run(id: string): Promise<void> {
  const draft = await db().import.findFirst({ where: { id, state: RUNNING }, include: { study: true } });
  if (!draft) return;
  const { studyId, study, createdById, state, revision } = draft;
  const where = { id, state, revision };
  const isWanted = async (): Promise<boolean> => (await db().import.count({ where })) > 0;
  try {
    const attempt: Attempt = {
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
    const { report, skippedCsv, isHeldUp } = await whileWanted(isWanted, () => attemptImport(attempt));
    if (state === 'importing' && !isHeldUp) return await clearStaging(id);
    const failure = state === 'importing' ? CHANGED : null;
    const data = {
      state: 'draft' as const,
      revision: revision + 1,
      report: storeReport(report),
      skippedCsv,
      failure,
    };
    await db().import.updateMany({ where, data });
  } catch (error) {
    // A file that is replaced or discarded during the run makes it fail in other ways too.
    if (!(error instanceof Cancelled) && (await isWanted())) throw error;
  }
}

export const importJob: JobHandler = {
  run,
  async giveUp(id, failure) {
    const data = { state: 'draft' as const, report: Prisma.DbNull, failure: failure.replaceAll('\0', '') };
    await db().import.updateMany({ where: { id, state: RUNNING }, data });
  },
  atOnce: 2,
};

/** Takes up what a crash left unfinished, and clears the uploads that it left behind. */
export async function resumeImports(): Promise<void> {
  const staged = await readdir(dataPath('imports')).catch((): string[] => []);
  const unfinished = await db().import.findMany({
    where: { state: { notIn: ['done', 'undone'] } },
    select: { id: true, state: true },
  });
  for (const id of staged) if (!unfinished.some((draft) => draft.id === id)) await clearStaging(id);
  const running = unfinished.filter(({ state }) => state !== 'draft').map(({ id }) => id);
  await db().$transaction((tx) => enqueue(tx, 'run-import', running, 'awaited'));
}
