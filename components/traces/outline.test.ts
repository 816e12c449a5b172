import { expect, it } from 'vitest';
import {
  flip,
  moveBase,
  moveTip,
  outlineFromStroke,
  outlineOf,
  pulled,
  redrawn,
  replace,
  toggleHidden,
  traceOf,
} from './outline';

const line = (pointAt) => Array.from({ length: 101 }, (_, step) => pointAt(step));

/** Its tip is at (100, 0), and its trailing edge falls straight down from there. */
const TRACE = {
  facing: 'left',
  confidence: 1,
  tip: [100, 0],
  leadingEdge: line((step) => [100 - step, step]),
  trailingEdge: line((step) => [100, step]),
  trailingUncertainty: line((step) => step / 100),
  hidden: [[80, 90]],
};
const OUTLINE = outlineOf(TRACE);

it('gives back the trace that it was made from', () => {
  expect(traceOf(OUTLINE)).toEqual(TRACE);
});

it('swaps the edges when flipped', () => {
  expect(traceOf(flip(OUTLINE))).toMatchObject({
    facing: 'right',
    tip: [100, 0],
    trailingEdge: TRACE.leadingEdge,
    hidden: [],
  });
});

it('slides the tip along the outline, and the hidden stretch stays on its pixels', () => {
  expect(traceOf(moveTip(OUTLINE, [104, 20]))).toMatchObject({ tip: [100, 20], hidden: [[60, 70]] });
});

it('shortens and lengthens either edge', () => {
  expect(traceOf(moveBase(OUTLINE, 'rear', [97, 60])).trailingEdge.at(-1)).toEqual([100, 60]);
  expect(traceOf(moveBase(OUTLINE, 'rear', [100, 130])).trailingEdge.at(-1)).toEqual([100, 130]);
  const shortened = traceOf(moveBase(OUTLINE, 'front', [50, 50]));
  expect([shortened.leadingEdge.at(-1), shortened.trailingEdge]).toEqual([[50, 50], TRACE.trailingEdge]);
});

it('takes in a notch that was drawn against the edge’s direction', () => {
  const { trailingEdge, tip } = traceOf(
    replace(
      OUTLINE,
      redrawn(OUTLINE, [
        [100, 50],
        [85, 45],
        [100, 40],
      ]),
    ),
  );
  expect(tip).toEqual([100, 0]);
  expect(trailingEdge).toContainEqual([85, 45]);
  expect(trailingEdge).not.toContainEqual([100, 45]);
  expect(trailingEdge.map(([, y]) => y)).toEqual(trailingEdge.map(([, y]) => y).toSorted((a, b) => a - b));
});

it('pulls one place fully and its neighbours less', () => {
  const { trailingEdge } = traceOf(replace(OUTLINE, pulled(OUTLINE, 150, [106, 50])));
  expect([50, 54, 58].map((index) => Math.round(trailingEdge[index][0]))).toEqual([106, 103, 100]);
});

it('hides only trailing edge, and shows a hidden stretch again as a whole', () => {
  expect(traceOf(toggleHidden(OUTLINE, 110, 50)).hidden).toEqual([
    [0, 10],
    [80, 90],
  ]);
  expect(traceOf(toggleHidden(OUTLINE, 185, 185)).hidden).toEqual([]);
});

it('finds the tip and the facing of a fin drawn in one stroke', () => {
  expect(
    traceOf(
      outlineFromStroke([
        [200, 100],
        [150, 30],
        [100, 0],
        [100, 100],
      ]),
    ),
  ).toMatchObject({ facing: 'right', tip: [100, 0] });
  expect(
    outlineFromStroke([
      [0, 0],
      [50, 0],
    ]),
  ).toBeNull();
});
