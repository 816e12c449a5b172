import { InputError } from '@/lib/errors';
import type { PhotoFacts } from '@/lib/formats/photo/facts';
import { clockReading } from '@/lib/histories/camera-clock';
import { db } from '@/lib/platform/database/client';
import type { Photo } from '@/lib/platform/database/generated/client';
import { enqueue } from '@/lib/platform/jobs/queue';
import { conditionOfOriginal, sha256Of, storePhoto } from '@/lib/platform/photo-store';
import { runInThread } from '@/lib/platform/threads/pool';
import type { FoundFin } from '@/lib/vision/types';
import { tracingJob } from '../fins/tracing';
import { changeStudy, refuseIfArchived, type Actor, type Change } from '../change';
import { localDate, localTime, parseInput, text } from '../input';
import { finColumns, TRACED } from '../fins/stored-trace';
import { z } from 'zod';
import { labelSchema } from '../fins/labels';
import { KEPT_PHOTO } from '../kept';
import { requireSurvey } from '../rows';

/** A photo that has been read and whose files are safe on disk, but which has no row yet. */
export interface ReceivedPhoto extends PhotoFacts {
  sha256: string;
  name: string;
  bytes: number;
}

export async function receivePhoto(original: Uint8Array, name: string): Promise<ReceivedPhoto> {
  const { facts, preview, thumbnail } = await runInThread('preparePhotoBytes', { bytes: original, name });
  const sha256 = sha256Of(original);
  await storePhoto(sha256, { original, preview, thumbnail });
  return { ...facts, sha256, name: name.replaceAll('\0', '').normalize('NFC'), bytes: original.length };
}

/** A photo that need not be sent again. One whose original has been damaged here does need to be. */
export async function findSoundPhoto(studyId: string, sha256: string): Promise<Photo | null> {
  if (!/^[\da-f]{64}$/.test(sha256))
    throw new InputError('sha256 must be 64 hexadecimal digits in lower case.');
  const photo = await db().photo.findUnique({ where: { studyId_sha256: { studyId, sha256 } } });
  return photo && (await conditionOfOriginal(sha256)) === 'sound' ? photo : null;
}

export interface AddedPhoto {
  photo: Photo;
  /** False if the study had these bytes already. */
  isNew: boolean;
}

const LAST_MOMENT = Date.UTC(2100, 0);

/** Earlier shots are traced first, whichever camera took them, so the day's first group can be sorted before the rest. */
function precedenceOf({ takenAt }: Photo): number {
  return Math.max(0, Math.floor((LAST_MOMENT - Date.parse(`${takenAt}Z`)) / 60_000) || 0);
}

/** A rendered photo may bring its `truth`; any other is queued for tracing. */
export async function addPhoto(
  { tx, actor, record }: Change,
  received: ReceivedPhoto,
  origin: { surveyId: string; upload?: string } | { importId: string },
  { truth = null, label }: { truth?: FoundFin | null; label?: z.output<typeof labelSchema> } = {},
): Promise<AddedPhoto> {
  const { studyId, userId } = actor;
  const known = await tx.photo.findUnique({
    where: { studyId_sha256: { studyId, sha256: received.sha256 } },
  });
  if (known) return { photo: known, isNew: false };
  const fin = { number: 1, ...label, ...(truth && finColumns(truth, 'simulated')) };
  const photo = await tx.photo.create({
    data: {
      ...received,
      ...origin,
      ...(truth && TRACED),
      recordedAt: clockReading(received),
      studyId,
      uploadedById: userId,
      fins: { create: fin },
    },
  });
  const urgency = 'surveyId' in origin ? 'awaited' : 'bulk';
  if (!truth) await enqueue(tx, tracingJob, [photo], urgency, { precedence: precedenceOf(photo) });
  await record('photo.added', photo.id, { name: photo.name, sha256: photo.sha256 });
  return { photo, isNew: true };
}

/** A frame kept from a video has no metadata, so it comes with its time and what it shows. */
const circumstancesSchema = labelSchema.extend({
  upload: text('The upload’s name', 40).optional(),
  takenAt: z
    .string()
    .transform((moment) => moment.split('T'))
    .pipe(z.tuple([localDate, localTime]))
    .transform((parts) => parts.join('T'))
    .optional(),
});

export async function uploadPhoto(
  actor: Actor,
  surveyId: string,
  bytes: Uint8Array,
  name: string,
  circumstances: unknown = {},
): Promise<AddedPhoto> {
  const { upload, takenAt, ...label } = parseInput(circumstancesSchema, circumstances);
  if (name.length > 1000) throw new InputError(`${name.slice(0, 40)}…: the name is too long. Shorten it.`);
  await refuseIfArchived(db(), actor.studyId);
  await requireSurvey({ tx: db(), actor }, surveyId);
  const known = await findSoundPhoto(actor.studyId, sha256Of(bytes));
  if (known) return { photo: known, isNew: false };
  const received = await receivePhoto(bytes, name);
  return changeStudy(actor, (change) =>
    addPhoto(change, { ...received, takenAt: takenAt ?? received.takenAt }, { surveyId, upload }, { label }),
  );
}

/** The caller checks that the photo's study is the user's. */
export function findPhoto(id: string): Promise<Photo | null> {
  return db().photo.findUnique({ where: { id } });
}

export function photosOfSurvey(studyId: string, surveyId: string): Promise<Photo[]> {
  return db().photo.findMany({
    where: { studyId, surveyId, ...KEPT_PHOTO },
    orderBy: [{ takenAt: 'asc' }, { name: 'asc' }],
  });
}
