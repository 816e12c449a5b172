import { idsOf } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import type { Encounter, Photo, Survey } from '@/lib/platform/database/generated/client';
import { kept, KEPT_PHOTO } from '../../kept';
import type { PhotoLink } from './linked';
import { findLinked } from './move';
import type { Amounts } from './wording';

export type SurveyChoice = Pick<Survey, 'id' | 'date' | 'sites' | 'boat'>;

/** Newest first. */
export function surveyChoices(studyId: string): Promise<SurveyChoice[]> {
  return db().survey.findMany({
    where: kept(studyId),
    select: { id: true, date: true, sites: true, boat: true },
    orderBy: [{ date: 'desc' }, { id: 'desc' }],
  });
}

/** All that would move with an encounter, itself included. */
export async function amountsWith(studyId: string, encounterId: string): Promise<Amounts> {
  const linked = await findLinked(db(), studyId, { photoIds: [], encounterIds: [encounterId] });
  return { photos: linked.photoIds.length, encounters: linked.encounterIds.length };
}

export interface SurveyContents {
  photos: Pick<Photo, 'id' | 'name' | 'takenAt' | 'camera' | 'upload'>[];
  encounters: Pick<Encounter, 'id' | 'number' | 'date' | 'time'>[];
  links: PhotoLink[];
}

/** With the photos that an import has put into its encounters. */
export async function contentsOf(studyId: string, surveyId: string): Promise<SurveyContents> {
  const photos = await db().photo.findMany({
    where: { studyId, ...KEPT_PHOTO, OR: [{ surveyId }, { fins: { some: { encounter: { surveyId } } } }] },
    select: { id: true, name: true, takenAt: true, camera: true, upload: true },
    orderBy: [{ takenAt: 'asc' }, { name: 'asc' }],
  });
  const encounters = await db().encounter.findMany({
    where: { surveyId, ...kept(studyId) },
    select: { id: true, number: true, date: true, time: true },
    orderBy: { number: 'asc' },
  });
  const fins = await db().fin.findMany({
    where: { photoId: { in: idsOf(photos) } },
    select: { photoId: true, encounterId: true },
  });
  const links = fins.flatMap(({ photoId, encounterId }) => (encounterId ? { photoId, encounterId } : []));
  return { photos, encounters, links };
}
