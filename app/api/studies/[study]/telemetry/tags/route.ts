import { addTaggingSheet } from '@/lib/catalogue/telemetry/tagging-sheet';
import { count } from '@/lib/wording';
import { fileRoute } from '../receive';

export const POST = fileRoute(async (member, file, options) => {
  const { added, known, warnings } = await addTaggingSheet(member, file, options);
  const already = known > 0 ? ` Known already: ${known}.` : '';
  return { summary: `${file.name}: added ${count(added, 'tag')}.${already}`, warnings };
});
