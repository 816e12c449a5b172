import { missing, respond } from '@/app/_server/route';
import { demoClip } from '@/lib/demo/clip';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string }> },
): Promise<Response> {
  return respond(request, (await params).study, 'view', async ({ study: { simulation } }) =>
    simulation
      ? new Response(new Uint8Array(await demoClip(simulation.seed)), {
          headers: { 'Content-Type': 'video/webm' },
        })
      : missing(),
  );
}
