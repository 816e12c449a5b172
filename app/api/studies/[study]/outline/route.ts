import { bodyOf } from '@/app/_server/body';
import { studyRoute } from '@/app/_server/route';
import { saveOutline } from '@/lib/catalogue/surveys/tracks/layout';
import { runInThread } from '@/lib/platform/threads/pool';

/** The body is GeoJSON, uploaded or drawn, whose polygons become the state space. `?name=` names it in messages. */
export const POST = studyRoute('edit', async ({ request, member, query }) => {
  const name = query.get('name') || 'The polygon';
  const file = { name, bytes: await bodyOf(request, name) };
  const outline = await runInThread('readOutlineFile', file, 'interactive');
  await saveOutline(member, outline);
  return Response.json({ polygons: outline.length });
});
