import { bodyOf } from '@/app/_server/body';
import { studyRoute } from '@/app/_server/route';
import { uploadTrack } from '@/lib/catalogue/surveys/tracks/upload';
import { cancellable } from '@/lib/platform/threads/cancelling';

/**
 * The body is the file itself, and `?name=` its name. Without `?survey=`, it goes to surveys by date.
 * `?dateOrder=` says whether day or month comes first.
 */
export const POST = studyRoute('edit', async ({ request, member, query }) => {
  const name = query.get('name') || 'Unnamed track';
  const dateOrder = (['dmy', 'mdy'] as const).find((order) => order === query.get('dateOrder'));
  const file = { name, dateOrder, bytes: await bodyOf(request, name) };
  const surveyId = query.get('survey') ?? undefined;
  return Response.json(await cancellable(request.signal, () => uploadTrack(member, file, surveyId)));
});
