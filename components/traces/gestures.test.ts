import { expect, it } from 'vitest';
import { editFor } from './gestures';
import { outlineFromStroke, replace, traceOf } from './outline';

const pointsIn = (text) => text.split(' ').map((point) => point.split(',').map(Number));

/** Swims to the left. */
const OUTLINE = outlineFromStroke(pointsIn('0,100 100,0 100,100'));

function redraw(stroke) {
  const { outline, stretch } = editFor('redraw', OUTLINE, pointsIn(stroke), 4);
  const { facing, leadingEdge, trailingEdge } = traceOf(replace(outline, stretch));
  return `${facing} ${[leadingEdge, trailingEdge].map((edge) => edge.at(-1).map(Math.round)).join(' ')}`;
}

it.each([
  ['the other way round', '102,98 100,0 2,99', 'right 102,98 2,99'],
  ['the other way round, a little short of the base', '100,80 100,0 20,80', 'right 100,80 20,80'],
  ['the same way round', '2,99 100,0 102,98', 'left 2,99 102,98'],
  ['elsewhere in the photo', '400,100 300,0 300,100', 'right 400,100 300,100'],
  ['wider than it was traced', '160,100 20,0 0,100', 'right 160,100 0,100'],
])('takes facing and edges from a whole fin drawn %s', (_, stroke, expected) => {
  expect(redraw(stroke)).toBe(expected);
});

it.each([
  ['the tip, from behind', '100,30 105,-5 70,30', 'left 0,100 100,100'],
  ['a notch near the base, upwards', '100,95 80,85 100,75', 'left 0,100 100,100'],
  ['the whole trailing edge, upwards', '100,100 70,50 100,0', 'left 0,100 100,100'],
  ['a longer trailing edge', '100,90 100,140 150,140', 'left 0,100 150,140'],
])('keeps the facing when redrawing %s', (_, stroke, expected) => {
  expect(redraw(stroke)).toBe(expected);
});
