import { boundsOf } from '@/lib/vision/geometry/curve';
import type { ComparedPoint, EdgeComparison } from '@/lib/vision/types';
import { viewBoxOf } from '../fins/fin-layers';
import { Line } from '../fins/trace-lines';
import { apply, fitSimilarity } from '@/lib/marks/transform';

const LINE_STYLES = {
  agrees: { className: 'stroke-accent', strokeWidth: 1.5 },
  disagrees: { className: 'stroke-danger', strokeWidth: 3.5 },
  uncompared: { className: 'stroke-soft', strokeWidth: 1, strokeDasharray: '1 3' },
};
const NAMES = { agrees: 'Agrees', disagrees: 'Differs', uncompared: 'Not seen' };
const VERDICTS = Object.keys(LINE_STYLES) as ComparedPoint['verdict'][];

const LENGTH = 100;
/** Enough to tell the two edges apart, and little enough to compare them. */
const GAP = 8;

function stretchesOf(edge: ComparedPoint[]): ComparedPoint[][] {
  const starts = edge.flatMap(({ verdict }, index) => (verdict === edge[index - 1]?.verdict ? [] : index));
  return starts.map((start, index) => edge.slice(start, (starts[index + 1] ?? edge.length) + 1));
}

/** Turned so that they run straight down, which lets a narrow column show them large. */
function upright({ query, candidate }: EdgeComparison, facing: 'left' | 'right'): ComparedPoint[][] {
  return [query, candidate].map((edge, index) => {
    const x = index * GAP;
    const turn = fitSimilarity(
      [
        [query[0].point, [x, 0]],
        [query[query.length - 1].point, [x, LENGTH]],
      ],
      facing === 'right',
    );
    return edge.map((sample) => ({ ...sample, point: apply(turn, sample.point) }));
  });
}

/** The two trailing edges as the matcher laid them together. */
export function Evidence({
  evidence,
  facing,
}: {
  evidence: EdgeComparison | null | undefined;
  facing: 'left' | 'right';
}) {
  const edges = evidence?.query.length ? upright(evidence, facing) : [[], []];
  const [own] = edges;
  const shareOf = (verdict: string): number =>
    Math.round((100 * own.filter((one) => one.verdict === verdict).length) / own.length);
  return (
    <figure
      aria-label="Evidence"
      className="grid grid-cols-1 content-start gap-1.5 text-xs max-md:order-last"
    >
      <figcaption className="text-center text-sm font-semibold">Edges</figcaption>
      <div className="border-line bg-card h-(--pane) rounded-lg border p-2">
        {own.length > 0 && (
          <svg
            role="img"
            aria-label="The two trailing edges, aligned"
            viewBox={viewBoxOf(boundsOf(edges.flat().map(({ point }) => point)))}
            className="size-full overflow-visible"
          >
            {edges.flatMap(stretchesOf).map((stretch, index) => (
              <Line
                key={index}
                points={stretch.map(({ point }) => point)}
                {...LINE_STYLES[stretch[0].verdict]}
              />
            ))}
          </svg>
        )}
      </div>
      <ul className="text-soft h-10 leading-[1.15] tabular-nums">
        {own.length > 0 &&
          VERDICTS.map((verdict) => (
            <li key={verdict} className="flex items-center gap-1.5">
              <svg aria-hidden viewBox="0 -2 12 4" className="w-3 shrink-0">
                <Line
                  points={[
                    [0, 0],
                    [12, 0],
                  ]}
                  {...LINE_STYLES[verdict]}
                />
              </svg>
              {NAMES[verdict]} <span className="ml-auto">{shareOf(verdict)}%</span>
            </li>
          ))}
      </ul>
    </figure>
  );
}
