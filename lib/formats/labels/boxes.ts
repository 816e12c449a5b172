// Photo managers place regions and crops on the picture as it is stored. Finmark's fins are on the upright one.
import { boundsOf, type Box, type Point } from '@/lib/vision/geometry/curve';
import type { Crop, Region } from './types';

export interface Frame {
  /** Upright. */
  width: number;
  height: number;
  /** EXIF's, 1 to 8. */
  orientation: number;
}

/** For each orientation, where a point of the stored picture is on the upright one. */
const TO_UPRIGHT: ((x: number, y: number) => Point)[] = [
  (x, y) => [x, y],
  (x, y) => [1 - x, y],
  (x, y) => [1 - x, 1 - y],
  (x, y) => [x, 1 - y],
  (x, y) => [y, x],
  (x, y) => [1 - y, x],
  (x, y) => [1 - y, 1 - x],
  (x, y) => [y, 1 - x],
];

/** Every other orientation undoes itself. */
const INVERSES: Partial<Record<number, number>> = { 6: 8, 8: 6 };

const within = (share: number): number => Math.min(1, Math.max(0, share));

/** Cut to the picture. */
export function uprightBox({ left, top, width, height }: Box, orientation: number): Box {
  const turn = TO_UPRIGHT[orientation - 1];
  return boundsOf([turn(within(left), within(top)), turn(within(left + width), within(top + height))]);
}

/** Null where that is in doubt: a wrong box would give the animal another's fin. */
export const boxOfRegion = ({ box, mayBeUpright }: Region, orientation: number): Box | null =>
  box && !(mayBeUpright && orientation > 1) ? uprightBox(box, orientation) : null;

export const storedBox = (upright: Box, orientation: number): Box =>
  uprightBox(upright, INVERSES[orientation] ?? orientation);

export const storedSize = ({ width, height, orientation }: Frame): [width: number, height: number] =>
  orientation > 4 ? [height, width] : [width, height];

/** The upright box around a crop. Its angle is one of pixels, not of fractions. */
export function boxOfCrop({ left, top, right, bottom, degrees }: Crop, frame: Frame): Box {
  const [width, height] = storedSize(frame);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const topEdge = (right - left) * width * cos + (bottom - top) * height * sin;
  const [across, down] = [(topEdge * cos) / width, (topEdge * sin) / height];
  const corners: Point[] = [
    [left, top],
    [left + across, top + down],
    [right, bottom],
    [right - across, bottom - down],
  ];
  return uprightBox(boundsOf(corners), frame.orientation);
}
