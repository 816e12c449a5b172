import { Readable } from 'node:stream';
import { parametersOf, scriptRoute } from '@/app/_server/api';
import { notForRole } from '@/app/_server/route';
import { prepareExport } from '@/lib/exchange/exporting';
import { may } from '@/lib/catalogue/access/members';
import { PUBLIC_GRID } from '@/lib/formats/coarsening';

const FOR_VIEWERS = { positions: String(PUBLIC_GRID), details: 'withhold' };

/** As CSV, which streams at any size and is a data frame in one line of R or Python. */
export const GET = scriptRoute('browse', async ({ request, member }) => {
  const [asked, isTeam] = [parametersOf(request, Object.keys(FOR_VIEWERS)), may(member, 'export')];
  if (!isTeam && Object.keys(asked).length > 0) return notForRole(member);
  const { bytes, mediaType } = await prepareExport(
    member.study,
    'sightings',
    isTeam ? asked : FOR_VIEWERS,
    'csv',
  );
  const body = Readable.toWeb(Readable.from(bytes, { highWaterMark: 1 })) as ReadableStream<Uint8Array>;
  return new Response(body, { headers: { 'Content-Type': mediaType } });
});
