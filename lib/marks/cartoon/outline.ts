import { boundsOf, resample, smoothCurve, type Point } from '@/lib/vision/geometry/curve';
import type { FinTrace } from '@/lib/vision/types';
import { apply, fitSimilarity, type Transform } from '../transform';
import type { Side } from '../vocabulary';
import { FRAME, type Drawing } from './drawing';

type Edges = Pick<FinTrace, 'leadingEdge' | 'trailingEdge' | 'facing'>;

const BASELINE = 690;
const TALLEST = 620;
const WIDEST = 900;

/** From a photo to the standard frame: the base level, the fin as large as fits, mirrored if it shows the other side. */
export function toStandardFrame({ leadingEdge, trailingEdge, facing }: Edges, side: Side): Transform {
  const [front, rear] = [leadingEdge, trailingEdge].map((edge) => edge[edge.length - 1]);
  const lay = (middle: number, length: number): Transform => {
    const tailward = side === 'left' ? length / 2 : -length / 2;
    return fitSimilarity(
      [
        [front, [middle - tailward, BASELINE]],
        [rear, [middle + tailward, BASELINE]],
      ],
      facing !== side,
    );
  };
  const unit = lay(0, 1);
  const { left, width, height } = boundsOf(
    [...leadingEdge, ...trailingEdge].map((point) => apply(unit, point)),
  );
  const scale = Math.min(TALLEST / height, WIDEST / width);
  return lay(FRAME.width / 2 - scale * (left + width / 2), scale);
}

export const tidy = ([x, y]: Point): Point => [Math.round(x * 10) / 10, Math.round(y * 10) / 10];

const plainEdge = (...points: Point[]): Point[] => smoothCurve(resample(points, 60), 4);

const PLAIN_FIN: Edges = {
  facing: 'left',
  leadingEdge: plainEdge([88, 0], [72, 6], [44, 34], [18, 76], [0, 100]),
  trailingEdge: plainEdge([88, 0], [93, 8], [92, 45], [98, 82], [112, 100]),
};

/** A cartoon with nothing but the fin's outline. Without a trace, that of a plain fin. */
export function startDrawing(side: Side, trace: Edges | null): Drawing {
  const fin = trace ?? PLAIN_FIN;
  const transform = toStandardFrame(fin, side);
  const place = (edge: Point[], count: number): Point[] =>
    resample(edge, count).map((point) => tidy(apply(transform, point)));
  const [leading, trailing] = [place(fin.leadingEdge, 100), place(fin.trailingEdge, 260)];
  const points = [...leading.toReversed(), ...trailing];
  return { version: 1, outline: { leading, trailing }, elements: [{ kind: 'edge', points }] };
}
