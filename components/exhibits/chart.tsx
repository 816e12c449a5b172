'use client';

import type { PlotOptions, ScaleOptions } from '@observablehq/plot';
import { Plot } from '../ui/plot';
import { Exhibit, type Captioned } from './exhibit';
import { pngOf, svgOf } from './picture';
import { useProvenance } from './provenance';

export const ACCENT = 'var(--color-accent)';
export const CAUTION = 'var(--color-caution)';
export const SOFT = 'var(--color-soft)';
export const GROUND = 'var(--color-card)';

export const across = (label: string | null): ScaleOptions => ({
  label,
  labelAnchor: 'center',
  labelArrow: false,
});
export const upward = (label: string): ScaleOptions => ({
  label,
  labelArrow: false,
  grid: true,
  nice: true,
  ticks: 5,
});

/** A plot that downloads as SVG and PNG. It must be one SVG element, so it labels its marks and has no legend. */
export function Chart({ options, height, ...caption }: Captioned & { options: PlotOptions; height: number }) {
  const { simulated, cautions } = useProvenance();
  const notes = [
    ...(typeof caption.note === 'string' ? [caption.note] : []),
    ...(simulated ? ['Simulated data, from a demo study.'] : []),
    ...cautions,
  ];
  const svg = (): string => svgOf(options, height, caption.title, notes);
  const files = { svg: () => new Blob([svg()], { type: 'image/svg+xml' }), png: () => pngOf(svg()) };
  return (
    <Exhibit {...caption} files={files}>
      <Plot options={options} height={height} label={caption.title} />
    </Exhibit>
  );
}
