import { respond } from '@/app/_server/route';
import { evidenceFor } from '@/lib/catalogue/matching/evidence';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string }> },
): Promise<Response> {
  const query = new URL(request.url).searchParams;
  return respond(request, (await params).study, 'view', async ({ studyId }) =>
    Response.json(await evidenceFor(studyId, query.get('fin') ?? '', query.get('other') ?? '')),
  );
}
