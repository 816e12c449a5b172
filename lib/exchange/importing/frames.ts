// The step after an import's rows are written: the frames that several of them name, or that they give a place in.
import { idsOf } from '@/lib/collections';
import { enqueue } from '@/lib/platform/jobs/queue';
import type { Change } from '@/lib/catalogue/change';
import { loadTrace } from '@/lib/catalogue/fins/stored-trace';
import { tracingJob } from '@/lib/catalogue/fins/tracing';
import { emptyBoxes, HINTED } from '@/lib/catalogue/frames/boxes';
import { OPEN_CLAIM } from '@/lib/catalogue/frames/claims';
import { settleFrames } from '@/lib/catalogue/frames/settle';
import type { Report } from './stored';

const BATCH = 200;

export async function photosNamedIn({ tx }: Change, importId: string): Promise<string[]> {
  return idsOf(
    await tx.photo.findMany({ where: { importedAs: { some: { importId } } }, select: { id: true } }),
  );
}

/** Photos that were traced before this import gave a box in which no fin is known. */
async function traceAgainInBoxes({ tx }: Change, importId: string): Promise<string[]> {
  const where = { tracing: 'done', importedAs: { some: { importId, ...HINTED } } } as const;
  const ids = idsOf(await tx.photo.findMany({ where, select: { id: true } }));
  const due: string[] = [];
  while (ids.length > 0) {
    const photos = await tx.photo.findMany({
      where: { id: { in: ids.splice(0, BATCH) } },
      include: { fins: { select: { trace: true } }, importedAs: { where: HINTED } },
    });
    const missed = photos.filter((photo) => {
      const traces = photo.fins.flatMap(({ trace }) => loadTrace(trace) ?? []);
      const boxesOf = (rows: typeof photo.importedAs): number =>
        emptyBoxes(
          photo,
          rows.map(({ finHint }) => finHint),
          traces,
        ).length;
      return boxesOf(photo.importedAs) > boxesOf(photo.importedAs.filter((row) => row.importId !== importId));
    });
    await tx.photo.updateMany({
      where: { id: { in: idsOf(missed) } },
      data: { tracing: 'waiting', tracedVersion: null },
    });
    await enqueue(tx, tracingJob, missed);
    due.push(...idsOf(missed));
  }
  return due;
}

export async function settleImportedFrames(change: Change, importId: string): Promise<Report['frames']> {
  const changed = await settleFrames(change, await photosNamedIn(change, importId));
  const affected = new Set([...changed, ...(await traceAgainInBoxes(change, importId))]);
  if (affected.size === 0) return undefined;
  const open = await change.tx.photo.count({
    where: { importedAs: { some: { importId } }, finClaims: { some: OPEN_CLAIM } },
  });
  return { affected: affected.size, open };
}
