'use client';

import { areaY, lineY, ruleX, ruleY, text, type PlotOptions } from '@observablehq/plot';
import type { PosteriorCurve } from '@/lib/estimation/direct/bayes';
import { ACCENT, across } from '@/lib/exhibits/charts/style';
import { Chart } from '../exhibits/chart';

interface Props {
  posteriors: PosteriorCurve[];
  occasions: string[];
  /** Known in a simulation only. */
  truth?: number;
}

const ROW_HEIGHT = { roomy: 72, tight: 34 };

/** A row for each occasion, each scaled to its own peak, so that the narrowing shows. */
export function PosteriorPlot({ posteriors, occasions, truth }: Props) {
  const rows = posteriors.map(({ occasion }) => `After ${occasions[occasion - 1]}`);
  const last = posteriors[posteriors.length - 1].points;
  const widest = Math.max(1.25 * last[last.length - 1].size, 1.1 * (truth ?? 0));
  const points = posteriors.flatMap((curve, index) => {
    const peak = Math.max(...curve.points.map(({ probability }) => probability));
    return curve.points.map(({ size, probability }) => ({
      size,
      height: probability / peak,
      row: rows[index],
    }));
  });
  const curve = { x: 'size', y: 'height', fy: 'row', clip: true };
  const truths = truth === undefined ? [] : [truth];
  const options: PlotOptions = {
    marginLeft: 110,
    marginTop: 24,
    marginBottom: 42,
    x: { ...across('Recognisable animals'), domain: [0, widest], grid: true },
    y: { axis: null, domain: [0, 1.05] },
    fy: { label: null, domain: rows, padding: 0.12 },
    marks: [
      areaY(points, { ...curve, fill: ACCENT, fillOpacity: 0.18 }),
      lineY(points, { ...curve, stroke: ACCENT }),
      ruleY([0], { strokeOpacity: 0.3 }),
      ruleX(truths, { strokeDasharray: '4 3' }),
      text(truths, {
        x: (size: number) => size,
        fy: () => rows[0],
        text: (size: number) => `Truth: ${size}`,
        frameAnchor: 'top',
        dy: -16,
      }),
    ],
  };
  const height = 66 + rows.length * (rows.length > 6 ? ROW_HEIGHT.tight : ROW_HEIGHT.roomy);
  return (
    <Chart
      options={options}
      height={height}
      title="The probability of each population size after each occasion"
    />
  );
}
