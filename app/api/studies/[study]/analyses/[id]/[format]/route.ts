import { file, missing, studyRoute } from '@/app/_server/route';
import { exportAnalysis } from '@/lib/exchange/exporting/analysis';

export const GET = studyRoute('export', async ({ member, params }) => {
  const written = await exportAnalysis(member.study, params.id, params.format);
  return written ? file(written.name, `${written.mediaType}; charset=utf-8`, written.content) : missing();
});
