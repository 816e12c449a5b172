import type { Prisma, Tracing } from '@/lib/platform/database/generated/client';
import type { FinTrace } from '@/lib/vision/types';
import { frameAround, type Box } from './fin-frame';
import type { Scores } from './rubric';
import { loadTrace } from './stored-trace';

/** What a page needs to show a fin. */
export interface FinView {
  id: string;
  number: number;
  photo: {
    id: string;
    name: string;
    width: number;
    height: number;
    takenAt: string | null;
    tracing: Tracing;
  };
  trace: FinTrace | null;
  /** Null where no fin is traced. */
  frame: Box | null;
  doubtful: boolean;
  scores: Scores | null;
  quality: number | null;
}

export const FIN_VIEW = {
  id: true,
  number: true,
  trace: true,
  doubtful: true,
  angle: true,
  size: true,
  focus: true,
  contrast: true,
  quality: true,
  photo: { select: { id: true, name: true, width: true, height: true, takenAt: true, tracing: true } },
} satisfies Prisma.FinSelect;

export const BEST_FIRST = [
  { quality: { sort: 'desc', nulls: 'last' } },
  { id: 'asc' },
] satisfies Prisma.FinOrderByWithRelationInput[];

export const IN_SHOOTING_ORDER = [
  { photo: { takenAt: 'asc' } },
  { photo: { name: 'asc' } },
  { id: 'asc' },
] satisfies Prisma.FinOrderByWithRelationInput[];

export function finView(fin: Prisma.FinGetPayload<{ select: typeof FIN_VIEW }>): FinView {
  const { id, number, photo, doubtful, quality, angle, size, focus, contrast } = fin;
  const scored = angle !== null && size !== null && focus !== null && contrast !== null;
  const scores = scored ? { angle, size, focus, contrast } : null;
  const trace = loadTrace(fin.trace);
  return { id, number, photo, doubtful, quality, scores, trace, frame: trace && frameAround(trace, photo) };
}

/** For pages that send hundreds of fins to the browser and draw no outlines. */
export function withoutTrace(fin: FinView): FinView {
  return { ...fin, trace: null };
}
