import { dot, ruleX, ruleY, text, type PlotOptions } from '@observablehq/plot';
import { ceilingOf, noteOn, type EstimatePlot, type Range } from '../ranges';
import { ACCENT, across, CAUTION, GROUND, SOFT, type Drawing } from './style';

export interface LabelledRange extends Range {
  label: string;
  /** The one with which the others are compared. */
  leads?: boolean;
}

export interface Intervals extends EstimatePlot<LabelledRange> {
  kind: 'intervals';
}

const ROW_HEIGHT = 26;
const CHARACTER_WIDTH = 6.4;

/** Estimates of one quantity, a row each. */
export function drawIntervals({ title, axis, ranges, mark, limit }: Intervals): Drawing {
  const ceiling = limit ?? 1.05 * ceilingOf(ranges, mark?.at);
  const labels = ranges.map(({ label }) => label);
  const colour = ({ flawed, leads }: LabelledRange): string => (flawed ? CAUTION : leads ? ACCENT : SOFT);
  const marks = mark ? [mark] : [];
  const options: PlotOptions = {
    marginLeft: Math.min(330, 20 + CHARACTER_WIDTH * Math.max(...labels.map(({ length }) => length))),
    marginTop: 22,
    marginBottom: 42,
    x: { ...across(axis), domain: [0, ceiling], grid: true, ticks: 6 },
    y: { label: null, domain: labels, tickSize: 0, type: 'point', padding: 0.6 },
    marks: [
      ruleX(marks, { x: 'at', strokeDasharray: '4 3' }),
      text(marks, { x: 'at', text: 'label', frameAnchor: 'top', dy: -16 }),
      ruleY(ranges, {
        y: 'label',
        x1: 'lower',
        x2: ({ upper }: Range) => Math.min(upper ?? ceiling, ceiling),
        stroke: colour,
        strokeWidth: ({ leads }: LabelledRange) => (leads ? 3 : 1.5),
      }),
      dot(
        ranges.filter(({ estimate }) => estimate <= ceiling),
        {
          y: 'label',
          x: 'estimate',
          r: 4,
          stroke: colour,
          fill: (row: LabelledRange) => (row.flawed ? GROUND : colour(row)),
        },
      ),
    ],
  };
  return { title, note: noteOn(ranges, ceiling), options, height: 70 + ROW_HEIGHT * ranges.length };
}
