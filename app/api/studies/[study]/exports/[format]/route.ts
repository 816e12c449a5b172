import { download, missing, respond } from '@/app/_server/route';
import { EXPORT_FORMATS, prepareExport } from '@/lib/exchange/exporting';

/** `sightings`, or `sightings.xlsx` for another kind of file. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string; format: string }> },
): Promise<Response> {
  const { study: studyId, format: file } = await params;
  const [asked, extension] = file.split('.');
  const format = EXPORT_FORMATS.find((known) => known === asked);
  const query = new URL(request.url).searchParams;
  return respond(request, studyId, 'export', async ({ study }) => {
    if (!format) return missing();
    return download(query, await prepareExport(study, format, Object.fromEntries(query), extension));
  });
}
