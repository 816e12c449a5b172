import { addDetectionFile } from '@/lib/catalogue/telemetry/detection-file';
import { count } from '@/lib/wording';
import { fileRoute } from '../receive';

export const POST = fileRoute(async (member, file, options) => {
  const { added, known, faulty, tags, receivers, warnings } = await addDetectionFile(member, file, options);
  const parts = [
    added > 0
      ? `added ${count(added, 'detection')} of ${count(tags, 'tag')} at ${count(receivers, 'receiver')}.`
      : 'nothing new.',
    known > 0 && `Known already, or repeated in the file: ${count(known, 'row')}.`,
    faulty > 0 && `Left out: ${count(faulty, 'faulty row')}.`,
  ];
  return { summary: `${file.name}: ${parts.filter(Boolean).join(' ')}`, warnings };
});
