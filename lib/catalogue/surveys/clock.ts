import { z } from 'zod';
import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { todayIn } from '@/lib/histories/dates';
import { checkCameraClock, checkDate, checkDayOfSurvey } from '@/lib/histories/plausibility';
import { secondsBetween, shiftedBy, toZone } from '@/lib/histories/wall-clock';
import { hasDay } from '@/lib/partial-dates';
import { db } from '@/lib/platform/database/client';
import type { Photo } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor, type Change } from '../change';
import { CHANGED_SINCE, edit } from '../audit/edits';
import type { Details } from '../audit/events';
import { groupsFollowClock } from '../groups/following';
import { localDate, localTime, parseInput, timeZone } from '../input';
import { KEPT_PHOTO } from '../kept';
import { objectTo, type Replies } from '../objections';

/** The photos that one camera gave to one upload, and which therefore share a clock. */
export interface CameraUpload {
  /** Its earliest photo. */
  first: Pick<Photo, 'id' | 'name' | 'camera'> & { recordedAt: string; takenAt: string };
  photos: number;
  /** Why its clock cannot be right, even after any correction. */
  doubt: string | null;
}

export async function uploadsOf(studyId: string, surveyId: string): Promise<CameraUpload[]> {
  const photos = await db().photo.findMany({
    where: { studyId, surveyId, ...KEPT_PHOTO },
    orderBy: { recordedAt: 'asc' },
  });
  const today = todayIn((await db().study.findUniqueOrThrow({ where: { id: studyId } })).timezone);
  const timed = photos.flatMap(({ id, name, camera, upload, recordedAt, takenAt }) =>
    // A clock that was never set gives no time, but can be corrected like any other.
    recordedAt ? { id, name, camera, upload, recordedAt, takenAt: takenAt ?? recordedAt } : [],
  );
  return [...groupBy(timed, ({ upload, camera }) => `${upload} ${camera}`).values()].map((own) => ({
    first: own[0],
    photos: own.length,
    doubt: checkCameraClock(own[0].takenAt, today).at(0)?.message ?? null,
  }));
}

/** Each photo's time, by its id. */
type PhotoTimes = Record<string, string | null>;

/** An encounter follows if its time came from one of these photos. One that a person typed stays. Returns their new dates. */
async function retime(change: Change, times: PhotoTimes): Promise<string[]> {
  const { tx, actor } = change;
  const shown = { photoId: { in: Object.keys(times) } };
  const encounters = await tx.encounter.findMany({
    where: { studyId: actor.studyId, fins: { some: shown } },
    include: { fins: { where: shown, include: { photo: true }, orderBy: { photo: { takenAt: 'asc' } } } },
  });
  const newDates = [];
  for (const { id, date, time, fins } of encounters) {
    if (!hasDay(date)) continue;
    const source = fins.find(({ photo }) =>
      time ? photo.takenAt === `${date}T${time}` : times[photo.id]?.startsWith(date),
    );
    const [newDate, newTime] = (source && times[source.photoId]?.split('T')) ?? [date, time];
    await edit(change, 'encounter.changed', id, { date: newDate ?? date, time: newTime });
    if (newDate && newDate !== date) newDates.push(newDate);
  }
  for (const [id, takenAt] of Object.entries(times)) {
    await tx.photo.updateMany({ where: { id, studyId: actor.studyId }, data: { takenAt } });
  }
  return newDates;
}

export async function takeBackCorrection(
  change: Change,
  { before, after }: Details<'survey.clock-corrected'>,
): Promise<void> {
  const photos = await change.tx.photo.findMany({ where: { id: { in: Object.keys(after) } } });
  if (photos.some(({ id, takenAt }) => takenAt !== after[id])) throw new InputError(CHANGED_SINCE);
  await retime(change, before);
}

const correctionSchema = z.discriminatedUnion('by', [
  z.object({ by: z.literal('time'), date: localDate, time: localTime }),
  z.object({ by: z.literal('zone'), zone: timeZone }),
  z.object({ by: z.literal('nothing') }),
]);

/** Either the photo's true time or the zone of the camera's clock. It starts from the recorded time, so corrections never add up. */
export function correctClock(
  actor: Actor,
  photoId: string,
  input: unknown,
  replies?: Replies,
): Promise<void> {
  const correction = parseInput(correctionSchema, input);
  return changeStudy(actor, async (change) => {
    const { tx, record } = change;
    const photo = await tx.photo.findFirst({
      where: { id: photoId, studyId: actor.studyId },
      include: { study: true, survey: true },
    });
    if (!photo?.recordedAt || !photo.surveyId)
      throw new InputError('This photo has no recorded time to correct. Reload the page.');
    const { surveyId, upload, camera, recordedAt: reference, study, survey } = photo;
    function corrected(recordedAt: string): string {
      if (correction.by === 'zone') return toZone(recordedAt, correction.zone, study.timezone);
      return correction.by === 'time'
        ? shiftedBy(recordedAt, secondsBetween(reference, `${correction.date}T${correction.time}`))
        : recordedAt;
    }
    const photos = await tx.photo.findMany({ where: { surveyId, upload, camera } });
    const timesBy = (time: (one: Photo) => string | null): PhotoTimes =>
      Object.fromEntries(photos.map((one) => [one.id, time(one)]));
    const before = timesBy(({ takenAt }) => takenAt);
    const after = timesBy(({ recordedAt }) => recordedAt && corrected(recordedAt));
    await record('survey.clock-corrected', surveyId, { ...correction, before, after });
    const moved = await retime(change, after);
    await groupsFollowClock(change, surveyId, Object.keys(after));
    const dates = correction.by === 'time' ? [correction.date, ...moved] : moved;
    const today = todayIn(study.timezone);
    objectTo(
      [...new Set(dates)].flatMap((date) => [
        ...checkDate(date, today),
        ...checkDayOfSurvey(date, survey?.date),
      ]),
      replies,
    );
  });
}
