import { bodyOf } from '@/app/_server/body';
import { respond } from '@/app/_server/route';
import { runInThread } from '@/lib/platform/threads/pool';

/** Says whether the picture in the body shows a fin, and keeps nothing. */
export async function POST(
  request: Request,
  { params }: { params: Promise<{ study: string }> },
): Promise<Response> {
  return respond(request, (await params).study, 'edit', async () =>
    Response.json({
      confidence: await runInThread('finConfidence', await bodyOf(request, 'The frame'), 'interactive'),
    }),
  );
}
