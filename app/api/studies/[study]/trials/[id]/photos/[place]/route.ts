import { missing, picture, studyRoute } from '@/app/_server/route';
import { attemptOf } from '@/lib/catalogue/trials/trials';
import { closeUpOf, findFramedFin } from '@/lib/catalogue/photos/close-ups';

/** By its place in the trial, so that neither address nor name tells which photo it is. */
export const GET = studyRoute('view', async ({ member, params: { id, place } }) => {
  const photo = (await attemptOf(member, id))?.setup.photos[Number(place)];
  const fin = photo && (await findFramedFin(photo.finId));
  return fin ? picture(await closeUpOf(fin, 'large')) : missing();
});
