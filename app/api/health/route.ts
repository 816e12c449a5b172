import { answer } from '@/app/_server/route';
import { db } from '@/lib/platform/database/client';

export const dynamic = 'force-dynamic';

export function GET(request: Request): Promise<Response> {
  return answer(request, async () => {
    await db().$queryRaw`SELECT 1`;
    return Response.json({ status: 'ok' });
  });
}
