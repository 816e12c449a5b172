import { respondToScript } from '@/app/_server/api';
import { listResults } from '@/lib/analysis/sharing/results';

export function GET(request: Request): Promise<Response> {
  return respondToScript(request, 'browse', async ({ studyId }) =>
    Response.json({ results: await listResults(studyId) }),
  );
}
