import { answer, missing, picture, respond, type Route } from '@/app/_server/route';
import { closeUpOf, findFramedFin } from '@/lib/catalogue/photos/close-ups';
import { boxKey } from '@/lib/catalogue/fins/frame';

export const GET: Route = (request, { params }) =>
  answer(request, async () => {
    const fin = await findFramedFin((await params).id);
    const query = new URL(request.url).searchParams;
    return respond(request, fin?.photo.studyId, 'browse', async () => {
      // The page would lay a picture of another frame over the wrong part of the photo.
      if (!fin || query.get('frame') !== boxKey(fin.frame)) return missing();
      return picture(await closeUpOf(fin, query.get('size') === 'large' ? 'large' : 'small'));
    });
  });
