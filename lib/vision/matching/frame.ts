import type { Point } from '../geometry/curve';
import type { FinTrace } from '../types';

/** A fin's own frame: the tip at 0,0, the trailing edge 1 long, y down, the animal facing left. */
export interface FinFrame {
  pixelsPerUnit: number;
  fromPhoto: (point: Point) => Point;
  toPhoto: (point: Point) => Point;
}

export function frameOf({ facing, trailingEdge }: FinTrace, pixelsPerUnit: number): FinFrame {
  const [[tipX, tipY]] = trailingEdge;
  const across = facing === 'left' ? pixelsPerUnit : -pixelsPerUnit;
  return {
    pixelsPerUnit,
    fromPhoto: ([x, y]) => [(x - tipX) / across, (y - tipY) / pixelsPerUnit],
    toPhoto: ([x, y]) => [tipX + x * across, tipY + y * pixelsPerUnit],
  };
}
