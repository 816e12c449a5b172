import { overlapShare } from '@/lib/vision/geometry/box';
import type { Box } from '@/lib/vision/geometry/curve';

export interface TrueFin {
  /** The dolphin's name. */
  animal: string;
  facing: 'left' | 'right';
  /** Around what is above the water, though a nearer animal may cover it. */
  box: Box;
  /** The share of its trailing edge that is above the water and in the frame. */
  showing: number;
}

export interface FrameTruth {
  /** Of its file. */
  name: string;
  /** Both count from 0 through the day. */
  group: number;
  burst: number;
  takenAt: string;
  fins: TrueFin[];
}

// Of the area that either box covers.
const LEAST_OVERLAP = 0.2;

/** The fin that was found in `box`; null if a wave or a wing passed for one. */
export function trueFinAt({ fins }: FrameTruth, box: Box): TrueFin | null {
  const near = fins.filter((fin) => overlapShare(fin.box, box) >= LEAST_OVERLAP);
  return near.sort((a, b) => overlapShare(b.box, box) - overlapShare(a.box, box)).at(0) ?? null;
}
