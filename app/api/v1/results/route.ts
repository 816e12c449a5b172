import { scriptRoute } from '@/app/_server/api';
import { listResults } from '@/lib/analysis/sharing/results';

export const GET = scriptRoute('browse', async ({ member }) =>
  Response.json({ results: await listResults(member.studyId) }),
);
