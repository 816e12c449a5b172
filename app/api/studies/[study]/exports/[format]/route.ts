import { attachment, missing, respond } from '@/app/_server/route';
import { EXPORT_FORMATS, EXPORTS } from '@/lib/analysis/exports';
import { rulesFor } from '@/lib/analysis/selection';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string; format: string }> },
): Promise<Response> {
  const { study: studyId, format: asked } = await params;
  const format = EXPORT_FORMATS.find((known) => known === asked);
  return respond(request, studyId, 'export', async ({ study }) => {
    if (!format) return missing();
    const { write, mediaType, extension } = EXPORTS[format];
    const { content } = await write(
      study,
      rulesFor(study, Object.fromEntries(new URL(request.url).searchParams)),
    );
    return new Response(content, {
      headers: {
        'Content-Type': `${mediaType}; charset=utf-8`,
        'Content-Disposition': attachment(`${study.name}.${extension}`),
      },
    });
  });
}
