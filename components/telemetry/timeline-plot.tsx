'use client';

import { axisY, dot, rect, ruleY, type PlotOptions } from '@observablehq/plot';
import type { Timeline } from '@/lib/catalogue/telemetry/timelines';
import { ACCENT, CAUTION, GROUND, SOFT } from '@/lib/exhibits/charts/style';
import { dateOf, dayOf } from '@/lib/histories/telemetry/days';
import type { ReceiverPlace } from '@/lib/histories/telemetry/presence';
import { Chart } from '../exhibits/chart';

const ROW_HEIGHT = 34;
const CHARACTER_WIDTH = 8;

/** Where a bar starts and ends, in rows below its tag's line. */
const LANES: Record<ReceiverPlace, { from: number; to: number; colour: string }> = {
  array: { from: -0.36, to: 0, colour: ACCENT },
  elsewhere: { from: 0, to: 0.36, colour: CAUTION },
  unmarked: { from: -0.14, to: 0.14, colour: SOFT },
};

const at = (day: number): Date => new Date(dateOf(day));

export function TimelinePlot({ timelines }: { timelines: Timeline[] }) {
  const labels = timelines.map(({ individual, tag }) => [individual?.code ?? 'No individual', tag]);
  const points = (daysOf: (timeline: Timeline) => number[]): [Date, number][] =>
    timelines.flatMap((timeline, row) => daysOf(timeline).map((day): [Date, number] => [at(day), row]));
  const bars = timelines.flatMap(({ stays }, row) =>
    stays.map(({ place, first, last }) => {
      const { from, to, colour } = LANES[place];
      return { x1: at(first), x2: at(last + 1), y1: row + from, y2: row + to, colour };
    }),
  );
  const lives = timelines.map(({ taggedOn, lastHeard }, y) => ({
    ...{ y, x1: at(dayOf(taggedOn)) },
    x2: at(lastHeard === null ? dayOf(taggedOn) : lastHeard + 1),
  }));
  const span = { x1: 'x1', x2: 'x2' };
  const options: PlotOptions = {
    marginLeft: Math.min(220, 16 + CHARACTER_WIDTH * Math.max(...labels.flat().map(({ length }) => length))),
    marginTop: 8,
    marginBottom: 40,
    x: { type: 'utc', label: null, grid: true, inset: 10 },
    y: { domain: [timelines.length - 0.5, -0.5] },
    marks: [
      axisY([...labels.keys()], { text: (row: number) => labels[row].join('\n'), tickSize: 0, label: null }),
      ruleY(lives, { ...span, y: 'y', stroke: SOFT }),
      // The stroke keeps one day in view on a scale of years.
      rect(bars, { ...span, y1: 'y1', y2: 'y2', fill: 'colour', stroke: 'colour' }),
      dot(
        points(({ falseDays }) => falseDays),
        { symbol: 'times', r: 3, stroke: SOFT },
      ),
      dot(
        points(({ sightings }) => sightings),
        { r: 3, fill: GROUND, stroke: 'currentColor' },
      ),
      dot(
        points(({ taggedOn }) => [dayOf(taggedOn)]),
        { symbol: 'triangle', r: 4, fill: 'currentColor' },
      ),
    ],
  };
  const hasUnmarked = timelines.some(({ stays }) => stays.some(({ place }) => place === 'unmarked'));
  return (
    <Chart
      title="Detections through time"
      note={`A line runs from tagging (▲) to the last valid detection. Bars above it are days in the array, and bars below it days elsewhere${hasUnmarked ? '; short bars across it are at unmarked receivers' : ''}. ○ is a sighting, and × a day with only false detections.`}
      options={options}
      height={48 + ROW_HEIGHT * Math.max(timelines.length, 2)}
    />
  );
}
