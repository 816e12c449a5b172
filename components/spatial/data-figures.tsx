import type { SpatialData } from '@/lib/estimation/spatial/data';
import { sum } from '@/lib/numerics/sum';
import { spatialRecaptures } from '@/lib/geography/cautions';
import { count } from '@/lib/wording';
import { Figures } from '../ui/figures';

export function DataFigures({
  data: { primaries, captures, detectors, mask, telemetry },
}: {
  data: SpatialData;
}) {
  const animals = (rows: { individual: string }[]): number =>
    new Set(rows.map(({ individual }) => individual)).size;
  const moves = spatialRecaptures(captures);
  const km2 = sum(mask, ({ area }) => area) / 100;
  return (
    <Figures
      figures={[
        { label: 'Occasions', value: primaries },
        {
          label: 'Animals seen',
          value: animals(captures).toLocaleString('en'),
          note: count(captures.length, 'capture'),
        },
        { label: 'Moves', value: moves.toLocaleString('en'), note: 'between cells, within an occasion' },
        { label: 'Cells searched', value: detectors.length.toLocaleString('en') },
        {
          label: 'State space, km²',
          value: km2.toLocaleString('en', { maximumSignificantDigits: 3 }),
          note: 'where animals may be centred',
        },
        { label: 'Tagged', value: animals(telemetry), note: count(telemetry.length, 'known state') },
      ]}
    />
  );
}
