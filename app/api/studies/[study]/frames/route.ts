import { bodyOf } from '@/app/_server/body';
import { studyRoute } from '@/app/_server/route';
import { runInThread } from '@/lib/platform/threads/pool';

/** Says whether the picture in the body shows a fin, and keeps nothing. */
export const POST = studyRoute('edit', async ({ request }) => {
  const frame = await bodyOf(request, 'The frame');
  return Response.json({ confidence: await runInThread('finConfidence', frame, 'interactive') });
});
