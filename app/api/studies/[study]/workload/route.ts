import { respond } from '@/app/_server/route';
import { workloadOf } from '@/lib/catalogue/study/workload';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string }> },
): Promise<Response> {
  return respond(request, (await params).study, 'view', async (member) =>
    Response.json(await workloadOf(member)),
  );
}
