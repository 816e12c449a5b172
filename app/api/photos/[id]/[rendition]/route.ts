import { readFile } from 'node:fs/promises';
import { attachment, missing, picture, respond } from '@/app/_server/route';
import { findPhoto } from '@/lib/catalogue/photos';
import { photoPath, RENDITIONS } from '@/lib/platform/photo-store';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string; rendition: string }> },
): Promise<Response> {
  const { id, rendition: asked } = await params;
  const [photo, rendition] = [await findPhoto(id), RENDITIONS.find((known) => known === asked)];
  return respond(request, photo?.studyId, rendition === 'original' ? 'export' : 'view', async () => {
    if (!photo || !rendition) return missing();
    const bytes = await readFile(photoPath(photo.sha256, rendition));
    if (rendition !== 'original') return picture(bytes);
    return new Response(bytes, {
      headers: { 'Content-Type': 'application/octet-stream', 'Content-Disposition': attachment(photo.name) },
    });
  });
}
