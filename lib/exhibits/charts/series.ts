import { dot, ruleX, ruleY, text, type PlotOptions } from '@observablehq/plot';
import { ceilingOf, noteOn, type EstimatePlot, type Range } from '../ranges';
import { categories } from './categories';
import { ACCENT, CAUTION, GROUND, upward, type Drawing } from './style';

export interface PlacedRange extends Range {
  place: string;
  group?: string;
}

export interface Series extends EstimatePlot<PlacedRange> {
  kind: 'series';
  /** The occasions or classes along the bottom, in order. */
  places: string[];
}

/** Estimates of one quantity through time, in a panel for each group. */
export function drawSeries({ title, axis, places, ranges, mark, limit }: Series): Drawing {
  const ceiling = limit ?? 1.05 * ceilingOf(ranges, mark?.at);
  const groups = [...new Set(ranges.flatMap(({ group }) => group ?? []))];
  const where = { x: 'place', ...(groups.length > 0 && { fx: 'group' }) };
  const colour = ({ flawed }: Range): string => (flawed ? CAUTION : ACCENT);
  const floor = Math.min(0, ...ranges.map(({ estimate }) => estimate));
  const marks = mark ? [mark] : [];
  const options: PlotOptions = {
    ...categories(places, null, groups.length || 1),
    marginTop: groups.length > 0 ? 44 : 28,
    marginLeft: 48,
    y: { ...upward(axis), domain: [floor, ceiling], nice: false },
    ...(groups.length > 0 && { fx: { label: null, domain: groups, padding: 0.08 } }),
    marks: [
      ruleY([0], { strokeOpacity: 0.4 }),
      ruleY(marks, { y: 'at', strokeDasharray: '4 3' }),
      text(marks, { y: 'at', text: 'label', frameAnchor: 'right', dy: -8 }),
      ruleX(ranges, {
        ...where,
        y1: ({ lower }: Range) => lower && Math.max(lower, floor),
        y2: ({ upper }: Range) => Math.min(upper ?? ceiling, ceiling),
        stroke: colour,
        strokeWidth: 1.5,
      }),
      dot(
        ranges.filter(({ estimate }) => estimate <= ceiling),
        {
          ...where,
          y: 'estimate',
          r: 3.5,
          stroke: colour,
          fill: ({ flawed }: Range) => (flawed ? GROUND : ACCENT),
        },
      ),
    ],
  };
  return { title, note: noteOn(ranges, ceiling), options, height: 260 };
}
