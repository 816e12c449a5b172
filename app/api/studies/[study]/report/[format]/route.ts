import { download, missing, studyRoute } from '@/app/_server/route';
import { prepareReport, REPORT_FORMATS } from '@/lib/analysis/report';

export const GET = studyRoute('export', async ({ member, params, query }) => {
  const format = REPORT_FORMATS.find((known) => known === params.format);
  return format ? download(query, await prepareReport(member, format, Object.fromEntries(query))) : missing();
});
