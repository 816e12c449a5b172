'use client';

import { dot, lineY, ruleY, type PlotOptions } from '@observablehq/plot';
import { ACCENT, across } from '@/lib/exhibits/charts/style';
import { Plot } from '../ui/plot';

export function RankCurve({ shares }: { shares: number[] }) {
  const points = shares.map((share, index) => ({ rank: index + 1, share }));
  const curve = { x: 'rank', y: 'share' };
  const options: PlotOptions = {
    marginTop: 28,
    marginBottom: 42,
    x: { ...across('Candidates looked at'), interval: 1, tickFormat: 'd', type: 'linear' },
    y: {
      label: 'Right animal among them (%)',
      labelArrow: false,
      percent: true,
      domain: [0, 100],
      grid: true,
    },
    marks: [ruleY([0]), lineY(points, { ...curve, stroke: ACCENT }), dot(points, { ...curve, fill: ACCENT })],
  };
  return (
    <Plot options={options} height={220} label="How often the right animal is among the first candidates" />
  );
}
