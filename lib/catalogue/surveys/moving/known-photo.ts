// What an upload can say and do about a photo that the study has already.
import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { changeStudy } from '../../change';
import { KEPT_PHOTO } from '../../kept';
import { may, type Member } from '../../access/members';
import { moveWithin, parseChosen, type Moved } from './move';

export interface Elsewhere {
  /** Null for a photo that an import brought without one. */
  survey: { id: string; date: string } | null;
  inBin: boolean;
}

/** A contributor's photo is theirs to move until the team has sorted, binned or moved it. */
function movableBy(member: Member): Prisma.PhotoWhereInput {
  const { studyId, accountId } = member;
  if (may(member, 'edit')) return { studyId };
  return {
    studyId,
    uploadedById: accountId,
    survey: { createdById: accountId },
    ...KEPT_PHOTO,
    NOT: { fins: { some: { encounterId: { not: null } } } },
  };
}

const SURVEY = { select: { id: true, date: true } };

/** Undefined if the photo is on this survey, or is not this member's to move. */
export async function whereElse(
  member: Member,
  id: string,
  surveyId: string,
): Promise<Elsewhere | undefined> {
  const photo = await db().photo.findFirst({
    where: { id, ...movableBy(member) },
    select: {
      survey: SURVEY,
      fins: { select: { setAside: true, encounter: { select: { survey: SURVEY } } } },
    },
  });
  if (!photo) return undefined;
  // An imported photo has no survey but its encounter's.
  const survey = photo.survey ?? photo.fins.map(({ encounter }) => encounter?.survey).find(Boolean) ?? null;
  const inBin = photo.fins.every(({ setAside }) => setAside);
  return inBin || survey?.id !== surveyId ? { survey, inBin } : undefined;
}

export async function bringHere(member: Member, surveyId: string, photoIds: unknown): Promise<Moved> {
  const chosen = parseChosen({ photoIds });
  const own = { id: surveyId, createdById: member.accountId };
  return changeStudy(member, async (change) => {
    const { tx } = change;
    if (!may(member, 'edit')) {
      const movable = await tx.photo.count({ where: { id: { in: chosen.photoIds }, ...movableBy(member) } });
      if (movable < new Set(chosen.photoIds).size || !(await tx.survey.findFirst({ where: own })))
        throw new InputError(
          'You can move only your own photos between your own trips, until the team has worked on them. Ask the team.',
        );
    }
    return moveWithin(change, surveyId, chosen);
  });
}
