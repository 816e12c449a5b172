import { studyRoute } from '@/app/_server/route';
import { evidenceFor } from '@/lib/catalogue/matching/evidence';

export const GET = studyRoute('view', async ({ member, query }) =>
  Response.json(await evidenceFor(member.studyId, query.get('fin') ?? '', query.get('other') ?? '')),
);
