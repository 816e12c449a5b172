// SVG paths of things on the map. Its units are metres, with y turned over so that north is up.
import { cellAt, middleOf } from '@/lib/geography/grid';
import type { Line, Point } from '@/lib/geography/plane';

/** A line of one point still shows, as a dot. */
export const linesPath = (lines: Line[], end: 'h0' | 'z' = 'h0'): string =>
  lines.map((line) => `M${line.map(([x, y]) => `${x} ${-y}`).join('L')}${end}`).join('');

/** The cell in which a point lies. */
export function cellPath(point: Point, size: number): string {
  const [x, y] = middleOf(cellAt(point, size), size);
  return `M${x - size / 2} ${-y - size / 2}h${size}v${size}h${-size}z`;
}

/** In pixels around the origin. Each kind of thing has a shape of its own, so that colour is never needed. */
export const SYMBOLS = {
  dot: 'M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0',
  cross: 'M-5 -5L5 5M-5 5L5 -5',
  triangle: 'M0 -8L7 5H-7z',
  diamond: 'M0 -6L5 0L0 6L-5 0z',
  square: 'M-4 -4h8v8h-8z',
};

/** 1, 2 or 5 times a power of ten, and no more than `most`. */
export function roundBelow(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((times) => times * power <= most) ?? 1);
}
