import { answer, file, missing, notForRole, picture, respond, type Route } from '@/app/_server/route';
import { maySee } from '@/lib/catalogue/access/contributions';
import { findPhoto } from '@/lib/catalogue/photos/photos';
import { readRendition } from '@/lib/catalogue/photos/renditions';
import { RENDITIONS } from '@/lib/platform/photo-store';

export const GET: Route = (request, { params }) =>
  answer(request, async () => {
    const { id, rendition: asked } = await params;
    const [photo, rendition] = [await findPhoto(id), RENDITIONS.find((known) => known === asked)];
    return respond(request, photo?.studyId, rendition === 'original' ? 'export' : 'enter', async (member) => {
      if (!photo || !rendition) return missing();
      if (!maySee(member, photo)) return notForRole(member);
      const bytes = await readRendition(photo, rendition);
      return rendition === 'original' ? file(photo.name, 'application/octet-stream', bytes) : picture(bytes);
    });
  });
