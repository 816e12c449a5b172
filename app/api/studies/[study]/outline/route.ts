import { bodyOf } from '@/app/_server/body';
import { respond } from '@/app/_server/route';
import { saveOutline } from '@/lib/catalogue/surveys/tracks/layout';
import { runInThread } from '@/lib/platform/threads/pool';

/** The body is GeoJSON, uploaded or drawn, whose polygons become the state space. `?name=` names it in messages. */
export async function POST(
  request: Request,
  { params }: { params: Promise<{ study: string }> },
): Promise<Response> {
  const name = new URL(request.url).searchParams.get('name') || 'The polygon';
  return respond(request, (await params).study, 'edit', async (member) => {
    const file = { name, bytes: await bodyOf(request, name) };
    const outline = await runInThread('readOutlineFile', file, 'interactive');
    await saveOutline(member, outline);
    return Response.json({ polygons: outline.length });
  });
}
