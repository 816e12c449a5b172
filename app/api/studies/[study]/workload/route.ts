import { studyRoute } from '@/app/_server/route';
import { workloadOf } from '@/lib/catalogue/study/workload';

export const GET = studyRoute('view', async ({ member }) => {
  const workload = await workloadOf(member);
  // Programs written for 0.1.0 know `sort` as `group`.
  return Response.json({ ...workload, group: workload.sort });
});
