import { respond } from '@/app/_server/route';
import { takeUpload } from '@/app/_server/upload';
import type { Receipt } from '@/components/upload/send';
import { maySee } from '@/lib/catalogue/access/contributions';
import { whereElse } from '@/lib/catalogue/surveys/moving/known-photo';
import { findSoundPhoto } from '@/lib/catalogue/photos/photos';

/** The receipt for the photo with this `?sha256=`, or null if it has yet to be sent. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string; id: string }> },
): Promise<Response> {
  const { study, id } = await params;
  return respond(request, study, 'upload', async (member) => {
    const photo = await findSoundPhoto(study, new URL(request.url).searchParams.get('sha256') ?? '');
    const receipt: Receipt | null =
      photo && maySee(member, photo)
        ? { photoId: photo.id, isNew: false, elsewhere: await whereElse(member, photo.id, id) }
        : null;
    return Response.json(receipt, { headers: { 'Cache-Control': 'no-store' } });
  });
}

export async function POST(
  request: Request,
  { params }: { params: Promise<{ study: string; id: string }> },
): Promise<Response> {
  const { study, id } = await params;
  return respond(request, study, 'upload', (member) => takeUpload(request, member, id));
}
