'use client';

import { dot, lineY, ruleY } from '@observablehq/plot';
import { Plot } from '../ui/plot';

export function RankCurve({ shares }: { shares: number[] }) {
  const points = shares.map((share, index) => ({ rank: index + 1, share }));
  const curve = { x: 'rank', y: 'share' };
  const options = {
    marginTop: 28,
    marginBottom: 42,
    x: {
      label: 'Candidates looked at',
      labelAnchor: 'center' as const,
      labelArrow: false,
      interval: 1,
      tickFormat: 'd',
      type: 'linear' as const,
    },
    y: {
      label: 'Right animal among them (%)',
      labelArrow: false,
      percent: true,
      domain: [0, 100],
      grid: true,
    },
    marks: [
      ruleY([0]),
      lineY(points, { ...curve, stroke: 'var(--color-accent)' }),
      dot(points, { ...curve, fill: 'var(--color-accent)' }),
    ],
  };
  return (
    <Plot options={options} height={220} label="How often the right animal is among the first candidates" />
  );
}
