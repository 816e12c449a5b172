import type { Box } from '@/lib/vision/geometry/curve';

export function Outline({
  box: { left, top, width, height },
  ...look
}: {
  box: Box;
  className: string;
  transform?: string;
}) {
  return (
    <rect
      x={left}
      y={top}
      {...{ width, height }}
      fill="none"
      strokeWidth={1.5}
      vectorEffect="non-scaling-stroke"
      {...look}
    />
  );
}
