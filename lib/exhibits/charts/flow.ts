import { link, rect, text, type PlotOptions } from '@observablehq/plot';
import { ACCENT, GROUND, SOFT, type Drawing } from './style';

export interface FlowStep {
  label: string;
  /** What leaves between this stage and the next, a line each. */
  losses: string[];
}

export interface Flow {
  kind: 'flow';
  title: string;
  note?: string;
  stages: FlowStep[];
}

const BOX = 34;
const LINE = 17;
const GAP = 24;
/** Across the picture, as shares of its width. */
const [SPINE, BOX_END, LOSSES] = [0.2, 0.4, 0.44];

/** Stages from top to bottom, with their losses branching off to the right. */
export function drawFlow({ title, note, stages }: Flow): Drawing {
  let bottom = 0;
  const placed = stages.map(({ label, losses }) => {
    const top = bottom;
    bottom += BOX + GAP + LINE * losses.length;
    return { label, losses, top, next: bottom, fork: (top + BOX + bottom) / 2 };
  });
  const height = bottom - GAP + 2;
  const forks = placed.filter(({ losses }) => losses.length > 0);
  type Placed = (typeof placed)[number];
  const under = ({ top }: Placed): number => top + BOX;
  const options: PlotOptions = {
    margin: 1,
    x: { axis: null, domain: [0, 1] },
    y: { axis: null, domain: [height, 0] },
    marks: [
      link(placed.slice(0, -1), { x: SPINE, y1: under, y2: 'next', stroke: SOFT, markerEnd: 'arrow' }),
      link(forks, { x1: SPINE, x2: LOSSES - 0.012, y: 'fork', stroke: SOFT, markerEnd: 'arrow' }),
      rect(placed, { x1: 0, x2: BOX_END, y1: 'top', y2: under, stroke: ACCENT, fill: GROUND, r: 4 }),
      text(placed, { x: SPINE, y: ({ top }: Placed) => top + BOX / 2, text: 'label', fontWeight: 'bold' }),
      text(forks, {
        x: LOSSES,
        y: 'fork',
        text: ({ losses }: Placed) => losses.join('\n'),
        textAnchor: 'start',
        lineHeight: 1.4,
      }),
    ],
  };
  return { title, note, options, height };
}
