import { respond } from '@/app/_server/route';
import type { Receipt } from '@/components/upload/send';
import { uploadPhoto } from '@/lib/catalogue/photos';
import { InputError } from '@/lib/errors';
import { MAX_PHOTO_BYTES } from '@/lib/formats/photo/format';

async function bodyOf(request: Request, name: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // Read to the end even when too large: a browser cut off while sending never sees the answer.
  await request.body?.pipeTo(
    new WritableStream<Uint8Array>({
      write(chunk) {
        size += chunk.length;
        if (size <= MAX_PHOTO_BYTES) chunks.push(chunk);
      },
    }),
  );
  if (size > MAX_PHOTO_BYTES)
    throw new InputError(
      `${name} is larger than ${MAX_PHOTO_BYTES / 2 ** 20} MB. If it is a photo, save a smaller copy.`,
    );
  return Buffer.concat(chunks);
}

/** The body is the file itself, and `?name=` its name. */
export async function POST(
  request: Request,
  { params }: { params: Promise<{ study: string; id: string }> },
): Promise<Response> {
  const { study, id } = await params;
  const name = new URL(request.url).searchParams.get('name') || 'Unnamed photo';
  return respond(request, study, 'edit', async (member) => {
    const { photo, isNew } = await uploadPhoto(member, id, await bodyOf(request, name), name);
    return Response.json({ photoId: photo.id, isNew } satisfies Receipt, { status: isNew ? 201 : 200 });
  });
}
