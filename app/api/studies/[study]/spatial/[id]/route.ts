import { buffer } from 'node:stream/consumers';
import { attachment, missing, respond } from '@/app/_server/route';
import { findAnalysis } from '@/lib/analysis/views';
import { writeSpatialFolder } from '@/lib/formats/spatial/write';
import { zip } from '@/lib/formats/writing/zip';

/** The data folder that a spatial analysis was fitted to. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string; id: string }> },
): Promise<Response> {
  const { study: studyId, id } = await params;
  return respond(request, studyId, 'export', async ({ study }) => {
    const fits = await findAnalysis(studyId, id, 'spatial');
    if (!fits) return missing();
    const { data, occasions } = fits.request.space;
    const archive = await buffer(zip(writeSpatialFolder(data, occasions)));
    const headers = {
      'Content-Type': 'application/zip',
      'Content-Disposition': attachment(`${study.name} - ${fits.title}.zip`),
    };
    return new Response(new Uint8Array(archive), { headers });
  });
}
