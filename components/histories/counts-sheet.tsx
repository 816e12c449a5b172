import type { MarkedCount } from '@/lib/estimation/sample';
import { Sheet } from '../exhibits/sheet';

export function CountsSheet({ counts, occasions }: { counts: MarkedCount[]; occasions: string[] }) {
  return (
    <Sheet
      title="Counts by occasion"
      columns={['Occasion', 'Known before it', 'Seen', 'Of those, known']}
      rows={counts.map((row, t) => [occasions[t], row.markedBefore, row.caught, row.recaptured])}
    />
  );
}
