import type { PreparedSpace } from '@/lib/analysis/spatial/prepare';
import { rounded } from '@/lib/exhibits/cells';
import { sum } from '@/lib/numerics/sum';
import { spatialRecaptures } from '@/lib/geography/cautions';
import { Sheet } from '../exhibits/sheet';

export function EffortSheet({ space: { occasions, trips, data } }: { space: PreparedSpace }) {
  const rows = occasions.map((label, index) => {
    const isOwn = ({ primary }: { primary: number }): boolean => primary === index + 1;
    const [own, captures] = [trips.filter(isOwn), data.captures.filter(isOwn)];
    return [
      label,
      own.length,
      rounded(
        sum(own, ({ km }) => km),
        0,
      ),
      data.usage.filter(isOwn).length,
      new Set(captures.map(({ individual }) => individual)).size,
      captures.length,
      spatialRecaptures(captures),
      data.telemetry.length > 0 ? data.telemetry.filter(isOwn).length : null,
    ];
  });
  return (
    <Sheet
      title="Effort and captures by occasion"
      note="A capture is one animal in one cell on one trip. Meeting an animal in a further cell within an occasion is what tells how far it ranges."
      columns={[
        'Occasion',
        'Trips',
        'Track (km)',
        'Cells searched',
        'Animals',
        'Captures',
        'In a further cell',
        'Tags heard',
      ]}
      rows={rows}
    />
  );
}
