import { answer, attachment, missing, notForRole, picture, respond } from '@/app/_server/route';
import { maySee } from '@/lib/catalogue/access/contributions';
import { findPhoto } from '@/lib/catalogue/photos/photos';
import { readRendition } from '@/lib/catalogue/photos/renditions';
import { RENDITIONS } from '@/lib/platform/photo-store';

export function GET(
  request: Request,
  { params }: { params: Promise<{ id: string; rendition: string }> },
): Promise<Response> {
  return answer(request, async () => {
    const { id, rendition: asked } = await params;
    const [photo, rendition] = [await findPhoto(id), RENDITIONS.find((known) => known === asked)];
    return respond(request, photo?.studyId, rendition === 'original' ? 'export' : 'enter', async (member) => {
      if (!photo || !rendition) return missing();
      if (!maySee(member, photo)) return notForRole(member);
      const bytes = await readRendition(photo, rendition);
      if (rendition !== 'original') return picture(bytes);
      return new Response(bytes, {
        headers: {
          'Content-Type': 'application/octet-stream',
          'Content-Disposition': attachment(photo.name),
        },
      });
    });
  });
}
