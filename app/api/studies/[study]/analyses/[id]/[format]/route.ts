import { attachment, missing, respond } from '@/app/_server/route';
import { exportAnalysis } from '@/lib/exchange/exporting/analysis';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string; id: string; format: string }> },
): Promise<Response> {
  const { study: studyId, id, format } = await params;
  return respond(request, studyId, 'export', async ({ study }) => {
    const file = await exportAnalysis(study, id, format);
    if (!file) return missing();
    const headers = {
      'Content-Type': `${file.mediaType}; charset=utf-8`,
      'Content-Disposition': attachment(file.name),
    };
    return new Response(file.content, { headers });
  });
}
