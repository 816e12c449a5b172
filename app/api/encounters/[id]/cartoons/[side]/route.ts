import { answer, file, missing, respond, type Route } from '@/app/_server/route';
import { findCartoon } from '@/lib/catalogue/encounters/cartoons';
import { cartoonSvg } from '@/lib/marks/cartoon/shapes';
import { SIDES } from '@/lib/marks/vocabulary';
import { runInThread } from '@/lib/platform/threads/pool';

/** As SVG, or with `?format=png` as PNG. */
export const GET: Route = (request, { params }) =>
  answer(request, async () => {
    const { id, side: asked } = await params;
    const side = SIDES.find((known) => known === asked);
    const cartoon = side && (await findCartoon(id, side));
    return respond(request, cartoon?.studyId, 'view', async () => {
      if (!cartoon) return missing();
      const svg = cartoonSvg(cartoon.drawing, cartoon.title);
      return new URL(request.url).searchParams.get('format') === 'png'
        ? file(`${cartoon.title}.png`, 'image/png', await runInThread('rasterise', svg, 'interactive'))
        : file(`${cartoon.title}.svg`, 'image/svg+xml', svg);
    });
  });
