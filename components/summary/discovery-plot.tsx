'use client';

import { line, ruleY, type PlotOptions } from '@observablehq/plot';
import type { Discovery } from '@/lib/histories/description/effort';
import { ACCENT, across, Chart, SOFT, upward } from '../exhibits/chart';

export function DiscoveryPlot({ discovery }: { discovery: Discovery[] }) {
  const { animals } = discovery[discovery.length - 1];
  const curve = [[0, 0], ...discovery.map((day) => [day.sightings, day.animals])];
  const allNew = [0, animals].map((seen) => [seen, seen]);
  const options: PlotOptions = {
    marginTop: 28,
    marginBottom: 40,
    x: across('Sightings so far'),
    y: upward('Animals known'),
    marks: [
      ruleY([0]),
      line(allNew, { stroke: SOFT, strokeDasharray: '4 3', strokeWidth: 1 }),
      line(curve, { stroke: ACCENT, strokeWidth: 2 }),
    ],
  };
  return (
    <Chart
      title="Discovery curve"
      note="It levels off once most animals are known. Dashed: if every sighting were new."
      options={options}
      height={240}
    />
  );
}
