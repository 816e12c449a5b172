// The hours of a track that several imports hold are stored once. They stay for as long as any of those imports does.
import { z } from 'zod';
import { spanOf, splitWhere, type Fix, type Segment } from '@/lib/geography/fixes';
import { overlapOf } from '@/lib/geography/overlap';
import { packTrack, unpackTrack } from '@/lib/geography/packed-track';
import type { Change } from '@/lib/catalogue/change';
import { holdSurveys } from '@/lib/catalogue/repeated';
import { statementFormat } from './statement';

/** The first and last time of each segment. A track without times has none, and is held whole. */
const heldSchema = z.object({ spans: z.array(z.tuple([z.number(), z.number()])) });

/** Call before the segments' new hours are added to the survey. */
export async function holdTracks(
  change: Change,
  importId: string,
  surveyId: string,
  segments: Segment[],
): Promise<void> {
  const { tx } = change;
  await holdSurveys(change, importId, [surveyId]);
  const spans = segments.map((segment) => spanOf(segment)).filter((span) => span !== null);
  const statement = statementFormat.store({ values: { spans } });
  const tracks = await tx.track.findMany({
    where: { surveyId, binnedAt: null, importId: { not: importId } },
  });
  const shared = tracks.filter(
    ({ packed }) => overlapOf(segments, unpackTrack(packed)).shared === 'same boat',
  );
  await tx.repeatedRow.createMany({ data: shared.map(({ id }) => ({ importId, trackId: id, statement })) });
}

/** Cuts the tracks of an import that is being undone down to the hours that other imports hold. */
export async function trimHeldTracks({ tx }: Change, importId: string): Promise<void> {
  const holders = { importId: { not: importId }, import: { state: 'done' as const } };
  const tracks = await tx.track.findMany({
    where: { importId, repeatedIn: { some: holders } },
    include: { repeatedIn: { where: holders } },
  });
  for (const { id, packed, repeatedIn } of tracks) {
    const spans = repeatedIn.flatMap(
      ({ statement }) => heldSchema.parse(statementFormat.load(statement).values).spans,
    );
    const isHeld = (from: Fix, to: Fix): boolean =>
      spans.length === 0 ||
      spans.some(([start, end]) => start <= (from.time ?? start) && (to.time ?? end) <= end);
    const segments = unpackTrack(packed)
      .flatMap((segment) => splitWhere(segment, (from, to) => !isHeld(from, to)))
      .filter(({ length }) => length > 1);
    const fixes = segments.flat();
    const [startsAt, endsAt] = spanOf(fixes)?.map((time) => new Date(time)) ?? [];
    if (fixes.length === 0) await tx.repeatedRow.deleteMany({ where: { trackId: id } });
    else
      await tx.track.update({
        where: { id },
        data: { packed: packTrack(segments), fixes: fixes.length, startsAt, endsAt },
      });
  }
}
