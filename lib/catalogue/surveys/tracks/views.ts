import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { runInThread } from '@/lib/platform/threads/pool';
import type { LonLat } from '@/lib/geography/fixes';
import type { Sketch } from '@/lib/geography/sketch';
import { kept } from '../../kept';
import { layoutOf } from './layout';

const LISTED = { omit: { packed: true }, include: { survey: { select: { date: true } } } } as const;
export type ListedTrack = Prisma.TrackGetPayload<typeof LISTED>;

export function tracksOfSurvey(studyId: string, surveyId: string): Promise<ListedTrack[]> {
  const where = { surveyId, survey: { studyId }, binnedAt: null };
  return db().track.findMany({ ...LISTED, where, orderBy: [{ startsAt: 'asc' }, { id: 'asc' }] });
}

export function binnedTracks(studyId: string): Promise<ListedTrack[]> {
  const where = { survey: { studyId }, binnedAt: { not: null } };
  return db().track.findMany({ ...LISTED, where, orderBy: { binnedAt: 'desc' } });
}

export function countTracks(studyId: string): Promise<number> {
  return db().track.count({ where: { survey: kept(studyId), binnedAt: null } });
}

/** One survey's way, with all its encounters whatever the rules. Null if it has no track. */
export async function sketchSurvey(
  study: { id: string; timezone: string },
  { id: surveyId, date }: { id: string; date: string },
): Promise<Sketch | null> {
  const tracks = await db().track.findMany({ where: { surveyId, survey: kept(study.id), binnedAt: null } });
  if (tracks.length === 0) return null;
  const isAloneThatDay = (await db().survey.count({ where: { ...kept(study.id), date } })) === 1;
  const rows = await db().encounter.findMany({
    where: { ...kept(study.id), OR: [{ surveyId }, ...(isAloneThatDay ? [{ surveyId: null, date }] : [])] },
    include: { individual: { select: { code: true } } },
    orderBy: { number: 'asc' },
  });
  const encounters = rows.map(({ id, number, individual, date, time, longitude, latitude }) => ({
    ...{ encounterId: id, number, individual: individual?.code ?? null, date, time },
    position: longitude === null || latitude === null ? null : ([longitude, latitude] as LonLat),
  }));
  const outing = { layout: await layoutOf(study.id), timeZone: study.timezone, encounters };
  return runInThread(
    'sketchTracks',
    { ...outing, tracks: tracks.map(({ packed }) => packed) },
    'interactive',
  );
}
