// A contributor's corner of a study: the surveys that they entered, and the photos that they sent.
import { db } from '@/lib/platform/database/client';
import type { Photo, Prisma } from '@/lib/platform/database/generated/client';
import { kept, KEPT_PHOTO } from '../kept';
import { may, type Member } from './members';

/** Not its sites or notes, to which the team may have added since. */
export interface OpenSurvey {
  id: string;
  date: string;
  photos: number;
}

/** Those that a member may add photos to, newest first: all for the team, their own for a contributor. */
export async function surveysOpenTo(member: Member, only?: { id: string }): Promise<OpenSurvey[]> {
  const isTeam = may(member, 'edit');
  const surveys = await db().survey.findMany({
    where: { ...only, ...kept(member.studyId), ...(!isTeam && { createdById: member.accountId }) },
    select: {
      id: true,
      date: true,
      _count: { select: { photos: { where: { ...KEPT_PHOTO, ...(!isTeam && sentBy(member)) } } } },
    },
    orderBy: [{ date: 'desc' }, { id: 'desc' }],
  });
  return surveys.map(({ id, date, _count }) => ({ id, date, photos: _count.photos }));
}

export async function mayAddTo(member: Member, surveyId: string): Promise<boolean> {
  return may(member, 'edit') || (await surveysOpenTo(member, { id: surveyId })).length > 0;
}

const sentBy = ({ studyId, accountId }: Member): Prisma.PhotoWhereInput => ({
  studyId,
  uploadedById: accountId,
});

/** As a preview or a thumbnail, which hold no metadata. */
export function maySee(member: Member, photo: Pick<Photo, 'uploadedById'>): boolean {
  return may(member, 'browse') || photo.uploadedById === member.accountId;
}

/** Each with the IDs of the animals that the team has confirmed in it. */
export async function ownPhotos(
  member: Member,
  surveyId: string,
): Promise<{ id: string; name: string; individuals: string[] }[]> {
  const photos = await db().photo.findMany({
    where: { ...sentBy(member), ...KEPT_PHOTO, surveyId },
    select: {
      id: true,
      name: true,
      fins: { select: { encounter: { select: { individual: { select: { code: true } } } } } },
    },
    orderBy: [{ takenAt: 'asc' }, { name: 'asc' }],
  });
  return photos.map(({ id, name, fins }) => ({
    id,
    name,
    individuals: fins.flatMap(({ encounter }) => encounter?.individual?.code ?? []),
  }));
}
