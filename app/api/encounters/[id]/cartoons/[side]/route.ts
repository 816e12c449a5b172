import { answer, attachment, missing, respond } from '@/app/_server/route';
import { findCartoon } from '@/lib/catalogue/encounters/cartoons';
import { cartoonSvg } from '@/lib/marks/cartoon/shapes';
import { SIDES } from '@/lib/marks/vocabulary';
import { runInThread } from '@/lib/platform/threads/pool';

/** As SVG, or with `?format=png` as PNG. */
export function GET(
  request: Request,
  { params }: { params: Promise<{ id: string; side: string }> },
): Promise<Response> {
  return answer(request, async () => {
    const { id, side: asked } = await params;
    const side = SIDES.find((known) => known === asked);
    const cartoon = side && (await findCartoon(id, side));
    return respond(request, cartoon?.studyId, 'view', async () => {
      if (!cartoon) return missing();
      const svg = cartoonSvg(cartoon.drawing, cartoon.title);
      const isPng = new URL(request.url).searchParams.get('format') === 'png';
      return new Response(isPng ? new Uint8Array(await runInThread('rasterise', svg, 'interactive')) : svg, {
        headers: {
          'Content-Type': isPng ? 'image/png' : 'image/svg+xml',
          'Content-Disposition': attachment(`${cartoon.title}.${isPng ? 'png' : 'svg'}`),
          'Cache-Control': 'private, no-cache',
        },
      });
    });
  });
}
