import { missing, picture, respond } from '@/app/_server/route';
import { attemptOf } from '@/lib/catalogue/trials/trials';
import { closeUpOf, findFramedFin } from '@/lib/catalogue/photos/close-ups';

/** By its place in the trial, so that neither address nor name tells which photo it is. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string; id: string; place: string }> },
): Promise<Response> {
  const { study, id, place } = await params;
  return respond(request, study, 'view', async (member) => {
    const photo = (await attemptOf(member, id))?.setup.photos[Number(place)];
    const fin = photo && (await findFramedFin(photo.finId));
    return fin ? picture(await closeUpOf(fin, 'large')) : missing();
  });
}
