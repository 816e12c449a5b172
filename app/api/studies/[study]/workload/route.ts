import { studyRoute } from '@/app/_server/route';
import { workloadOf } from '@/lib/catalogue/study/workload';

export const GET = studyRoute('view', async ({ member }) => Response.json(await workloadOf(member)));
