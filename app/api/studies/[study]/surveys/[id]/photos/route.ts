import { studyRoute } from '@/app/_server/route';
import { takeUpload } from '@/app/_server/upload';
import type { Receipt } from '@/components/upload/send';
import { maySee } from '@/lib/catalogue/access/contributions';
import { whereElse } from '@/lib/catalogue/surveys/moving/known-photo';
import { findSoundPhoto } from '@/lib/catalogue/photos/photos';

/** The receipt for the photo with this `?sha256=`, or null if it has yet to be sent. */
export const GET = studyRoute('upload', async ({ member, params, query }) => {
  const photo = await findSoundPhoto(member.studyId, query.get('sha256') ?? '');
  const receipt: Receipt | null =
    photo && maySee(member, photo)
      ? { photoId: photo.id, isNew: false, elsewhere: await whereElse(member, photo.id, params.id) }
      : null;
  return Response.json(receipt, { headers: { 'Cache-Control': 'no-store' } });
});

export const POST = studyRoute('upload', takeUpload);
