import { file, missing, studyRoute } from '@/app/_server/route';
import { findAnalysis } from '@/lib/analysis/views';
import { writeSpatialFolder } from '@/lib/formats/spatial/write';
import { zip } from '@/lib/formats/writing/zip';

/** The data folder that a spatial analysis was fitted to. */
export const GET = studyRoute('export', async ({ member: { study }, params }) => {
  const fits = await findAnalysis(study.id, params.id, 'spatial');
  if (!fits) return missing();
  const { data, occasions } = fits.request.space;
  return file(
    `${study.name} - ${fits.title}.zip`,
    'application/zip',
    zip(writeSpatialFolder(data, occasions)),
  );
});
