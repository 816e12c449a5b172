'use client';

import { dot, line, ruleY, type PlotOptions } from '@observablehq/plot';
import type { MarkedCount } from '@/lib/estimation/sample';
import type { Estimate } from '@/lib/estimation/result';
import { intervalText } from '@/lib/estimation/wording';
import { ACCENT, across, SOFT, upward } from '@/lib/exhibits/charts/style';
import { whole } from '@/lib/wording';
import { Chart } from '../exhibits/chart';

export function RegressionPlot({ counts, regression }: { counts: MarkedCount[]; regression: Estimate }) {
  const points = counts
    .filter(({ caught }) => caught > 0)
    .map(({ markedBefore, recaptured, caught }) => [markedBefore, recaptured / caught]);
  const most = Math.max(...points.map(([known]) => known));
  const fitted = [0, Math.min(most, regression.estimate)].map((known) => [
    known,
    known / regression.estimate,
  ]);
  const options: PlotOptions = {
    marginTop: 28,
    marginBottom: 40,
    x: across('Animals known before the occasion'),
    y: { ...upward('Share of those seen that were known'), domain: [0, 1] },
    marks: [ruleY([0]), line(fitted, { stroke: SOFT }), dot(points, { fill: ACCENT, r: 4 })],
  };
  const size = `${whole(regression.estimate)} recognisable animals (95% interval ${intervalText(regression)})`;
  return (
    <Chart
      title="Schumacher-Eschmeyer regression"
      note={`In a closed population the points follow a line, which here implies ${size}. If they bend away, it is not closed and that figure is wrong.`}
      options={options}
      height={240}
    />
  );
}
