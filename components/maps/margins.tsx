import { range } from '@/lib/numerics/sum';
import type { LonLat } from '@/lib/geography/fixes';
import { kilometres } from '@/lib/geography/outcome';
import type { Point } from '@/lib/geography/plane';
import { projectionAt } from '@/lib/geography/projection';
import type { Box } from '@/lib/vision/geometry/curve';
import { INKS } from './palette';
import { roundBelow } from './shapes';

const PIXELS_BETWEEN_LINES = 230;
const LONGEST_BAR = 130;

const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

function spell(degrees: number, [positive, negative]: string): string {
  const size = Number(Math.abs(degrees).toFixed(5));
  return `${size}°${size % 180 === 0 ? '' : degrees > 0 ? positive : negative}`;
}

function stepsBetween(low: number, high: number, pixels: number): number[] {
  const step = roundBelow(((high - low) * PIXELS_BETWEEN_LINES) / pixels);
  return step > 0 ? range(Math.ceil(low / step), Math.floor(high / step)).map((times) => times * step) : [];
}

/** Degrees along the left and top edges, and a scale bar. Drawn in pixels. */
export function Margins({ centre, view, unit }: { centre: LonLat; view: Box; unit: number }) {
  const { project, unproject } = projectionAt(centre);
  const [width, height] = [view.width / unit, view.height / unit];
  const positionAt = (x: number, y: number): LonLat => {
    const [longitude, latitude] = unproject([view.left + x * unit, -view.top - y * unit]);
    return [centre[0] + wrapped(longitude - centre[0]), latitude];
  };
  const pixelOf = (position: LonLat): Point => {
    const [x, y] = project(position);
    return [Math.round((x - view.left) / unit), Math.round((-y - view.top) / unit)];
  };
  // An edge is not quite a parallel or a meridian, so each tick is found in two steps.
  const [[west, north], [east], [, south]] = [positionAt(0, 0), positionAt(width, 0), positionAt(0, height)];
  const meridians = stepsBetween(west, east, width).map((longitude) => {
    const [x] = pixelOf([longitude, positionAt(pixelOf([longitude, north])[0], 0)[1]]);
    return { tick: `M${x} 0v7`, x: x + 4, y: 14, text: spell(wrapped(longitude), 'EW') };
  });
  const parallels = stepsBetween(south, north, height).map((latitude) => {
    const [, y] = pixelOf([positionAt(0, pixelOf([west, latitude])[1])[0], latitude]);
    return { tick: `M0 ${y}h7`, x: 10, y: y + 4, text: spell(latitude, 'NS') };
  });
  const metres = roundBelow(LONGEST_BAR * unit);
  const bar = {
    tick: `M12 ${height - 16}v4h${Math.round(metres / unit)}v-4`,
    ...{ x: 17, y: height - 18, text: kilometres(metres) },
  };
  const marks = [
    ...meridians.filter(({ x }) => x < width - 100),
    ...parallels.filter(({ y }) => y > 30 && y < height - 36),
    bar,
  ];
  return (
    <g transform={`translate(${view.left} ${view.top}) scale(${unit})`} fontSize={11} pointerEvents="none">
      {marks.map(({ tick, x, y, text }, index) => (
        <g key={index}>
          <path d={tick} fill="none" stroke={INKS.text} />
          <text x={x} y={y} fill={INKS.text} stroke={INKS.sea} strokeWidth={2.5} paintOrder="stroke">
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}
