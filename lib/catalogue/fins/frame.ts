import type { Box } from '@/lib/vision/geometry/curve';
import type { FinTrace } from '@/lib/vision/types';

const MARGIN = 0.14;
const ASPECT = 4 / 3;

/** The part of a photo that shows one fin with a little water around it, in the same shape for every fin. */
export function frameAround(trace: FinTrace, photo: { width: number; height: number }): Box {
  const points = [trace.tip, ...trace.leadingEdge, ...trace.trailingEdge];
  const [x, y] = [0, 1].map((axis) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, span: (high - low) * (1 + 2 * MARGIN) };
  });
  const wanted = Math.max(x.span, y.span * ASPECT, 16);
  const width = Math.min(photo.width, Math.round(wanted));
  const height = Math.min(photo.height, Math.round(wanted / ASPECT));
  const start = (middle: number, size: number, limit: number): number =>
    Math.round(Math.max(0, Math.min(limit - size, middle - size / 2)));
  return {
    left: start(x.middle, width, photo.width),
    top: start(y.middle, height, photo.height),
    width,
    height,
  };
}

export function boxKey({ left, top, width, height }: Box): string {
  return [left, top, width, height].join('-');
}
