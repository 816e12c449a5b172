import { bodyOf } from '@/app/_server/body';
import { respond } from '@/app/_server/route';
import type { Receipt } from '@/components/upload/send';
import { uploadPhoto } from '@/lib/catalogue/photos';

/** The body is the file itself, `?name=` its name, and the other parameters its circumstances. */
export async function POST(
  request: Request,
  { params }: { params: Promise<{ study: string; id: string }> },
): Promise<Response> {
  const { study, id } = await params;
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const name = query.name || 'Unnamed photo';
  return respond(request, study, 'edit', async (member) => {
    const { photo, isNew } = await uploadPhoto(member, id, await bodyOf(request, name), name, query);
    return Response.json({ photoId: photo.id, isNew } satisfies Receipt, { status: isNew ? 201 : 200 });
  });
}
