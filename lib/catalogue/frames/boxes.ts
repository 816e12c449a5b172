// A box says that there is a fin in it, also where the tracer's survey of the whole frame has found none.
import { db } from '@/lib/platform/database/client';
import { Prisma, type Photo } from '@/lib/platform/database/generated/client';
import { runInThread } from '@/lib/platform/threads/pool';
import { mostlyShared } from '@/lib/vision/geometry/box';
import type { Box } from '@/lib/vision/geometry/curve';
import type { FinTrace, FoundFin } from '@/lib/vision/types';
import { boundsOfFin, boxIn, isInside } from './deduction';
import { loadFinHint } from './stored-hint';

const SMALLEST_BOX = 24;

export const HINTED = { finHint: { not: Prisma.DbNull } } satisfies Prisma.ImportedPhotoWhereInput;

/** Of the boxes that these hints give, those that hold none of the traces. */
export function emptyBoxes(
  photo: Pick<Photo, 'width' | 'height'>,
  hints: unknown[],
  traces: FinTrace[],
): Box[] {
  const boxes = hints.map(loadFinHint).flatMap((hint) => (hint && 'unit' in hint ? boxIn(photo, hint) : []));
  return [...new Map(boxes.map((box) => [JSON.stringify(box), box])).values()].filter(
    (box) =>
      Math.min(box.width, box.height) >= SMALLEST_BOX &&
      !traces.some((trace) => isInside(boundsOfFin(trace), box)),
  );
}

/** Adds to the fins that were `seen` any that a closer look finds in the rows' boxes. */
export async function withFinsInBoxes(
  photo: Photo,
  file: { path: string; name: string },
  seen: FoundFin[],
): Promise<FoundFin[]> {
  const named = await db().importedPhoto.findMany({ where: { photoId: photo.id, ...HINTED } });
  const fins = [...seen];
  for (const region of emptyBoxes(
    photo,
    named.map(({ finHint }) => finHint),
    seen.map(({ trace }) => trace),
  )) {
    const fin = await runInThread('traceRegion', { ...file, region }, 'bulk');
    if (fin && !fins.some(({ trace }) => mostlyShared(boundsOfFin(trace), boundsOfFin(fin.trace))))
      fins.push(fin);
  }
  return fins;
}
