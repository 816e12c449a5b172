import { attachment, missing, respond } from '@/app/_server/route';
import { skippedRowsOf } from '@/lib/exchange/importing/views';

export async function GET(
  request: Request,
  { params }: { params: Promise<{ study: string; id: string }> },
): Promise<Response> {
  const { study, id } = await params;
  return respond(request, study, 'edit', async () => {
    const csv = await skippedRowsOf(study, id);
    if (csv === null) return missing();
    // Without the mark, Excel garbles accents.
    return new Response(`\ufeff${csv}`, {
      headers: {
        'Content-Type': 'text/csv; charset=utf-8',
        'Content-Disposition': attachment('Skipped rows.csv'),
      },
    });
  });
}
