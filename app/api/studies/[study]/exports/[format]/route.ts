import { download, missing, studyRoute } from '@/app/_server/route';
import { EXPORT_FORMATS, prepareExport } from '@/lib/exchange/exporting';

/** `sightings`, or `sightings.xlsx` for another kind of file. */
export const GET = studyRoute('export', async ({ member, params, query }) => {
  const [asked, extension] = params.format.split('.');
  const format = EXPORT_FORMATS.find((known) => known === asked);
  if (!format) return missing();
  return download(query, await prepareExport(member.study, format, Object.fromEntries(query), extension));
});
