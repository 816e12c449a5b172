import { file, missing, studyRoute } from '@/app/_server/route';
import { skippedRowsOf } from '@/lib/exchange/importing/views';

export const GET = studyRoute('edit', async ({ params }) => {
  const csv = await skippedRowsOf(params.study, params.id);
  // Without the mark, Excel garbles accents.
  return csv === null ? missing() : file('Skipped rows.csv', 'text/csv; charset=utf-8', `\ufeff${csv}`);
});
