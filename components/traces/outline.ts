import { distance } from '@/lib/vision/geometry/curve';
import type { FinTrace, PhotoPoint } from '@/lib/vision/types';

interface Node {
  point: PhotoPoint;
  uncertainty: number;
  hidden: boolean;
}

/** A trace as one line, from the front of the fin's base over the tip to the rear. Edits return a new one. */
export interface Outline {
  nodes: Node[];
  tip: number;
  facing: FinTrace['facing'];
}

/** New points for the nodes `from` to `to`, both included. */
export interface Stretch {
  from: number;
  to: number;
  points: PhotoPoint[];
}

/** An edge keeps at least this many points, whatever is moved. */
const SHORTEST_EDGE = 8;

const drawn = (point: PhotoPoint): Node => ({ point, uncertainty: 0, hidden: false });

export function outlineOf({
  leadingEdge,
  trailingEdge,
  trailingUncertainty,
  hidden = [],
  facing,
}: FinTrace): Outline {
  const front = leadingEdge.slice(1).toReversed().map(drawn);
  const rear = trailingEdge.map((point, index) => ({
    point,
    uncertainty: trailingUncertainty?.[index] ?? 0,
    hidden: hidden.some(([from, to]) => from <= index && index <= to),
  }));
  return { nodes: [...front, ...rear], tip: front.length, facing };
}

export function traceOf({ nodes, tip, facing }: Outline): FinTrace {
  const rear = nodes.slice(tip);
  const hidden: [number, number][] = [];
  for (const [index, node] of rear.entries()) {
    if (node.hidden && rear[index - 1]?.hidden) hidden[hidden.length - 1][1] = index;
    else if (node.hidden) hidden.push([index, index]);
  }
  return {
    facing,
    confidence: 1,
    tip: nodes[tip].point,
    leadingEdge: nodes
      .slice(0, tip + 1)
      .map(({ point }) => point)
      .reverse(),
    trailingEdge: rear.map(({ point }) => point),
    trailingUncertainty: rear.map(({ uncertainty }) => uncertainty),
    hidden,
  };
}

/** The straight length of the trailing edge: the fin's scale. */
export function chordOf({ nodes, tip }: Outline): number {
  return distance(nodes[tip].point, nodes[nodes.length - 1].point);
}

function indexOfLeast(values: number[]): number {
  return values.reduce((best, value, index) => (value < values[best] ? index : best), 0);
}

export function nearestNode({ nodes }: Pick<Outline, 'nodes'>, place: PhotoPoint): number {
  return indexOfLeast(nodes.map(({ point }) => distance(point, place)));
}

const clampTip = (tip: number, nodes: Node[]): number =>
  Math.max(SHORTEST_EDGE, Math.min(nodes.length - 1 - SHORTEST_EDGE, tip));

export function moveTip(outline: Outline, place: PhotoPoint): Outline {
  return { ...outline, tip: clampTip(nearestNode(outline, place), outline.nodes) };
}

/** The leading edge becomes the trailing one. */
export function flip({ nodes, tip, facing }: Outline): Outline {
  return {
    nodes: nodes.map(({ point }) => drawn(point)).reverse(),
    tip: nodes.length - 1 - tip,
    facing: facing === 'left' ? 'right' : 'left',
  };
}

/** Shortens an edge to end near `place`, or lengthens it to end there. */
export function moveBase(outline: Outline, end: 'front' | 'rear', place: PhotoPoint): Outline {
  const { nodes, tip } = outline;
  const edge = end === 'rear' ? nodes.slice(tip) : nodes.slice(0, tip + 1).reverse();
  const nearest = Math.max(SHORTEST_EDGE, nearestNode({ nodes: edge }, place));
  const extension =
    nearest === edge.length - 1 ? densify([edge[nearest].point, place], chordOf(outline)).slice(1) : [];
  const moved = [...edge.slice(0, nearest + 1), ...extension.map(drawn)];
  return end === 'rear'
    ? { ...outline, nodes: [...nodes.slice(0, tip), ...moved] }
    : { ...outline, nodes: [...moved.reverse(), ...nodes.slice(tip + 1)], tip: moved.length - 1 };
}

const POINTS_PER_CHORD = 400;

/** Fills the gaps that a fast hand leaves. */
function densify(stroke: PhotoPoint[], chord: number): PhotoPoint[] {
  return stroke.flatMap((point, index) => {
    if (index === 0) return [point];
    const [[ax, ay], [bx, by]] = [stroke[index - 1], point];
    const steps = Math.ceil((distance([ax, ay], point) * POINTS_PER_CHORD) / chord);
    return Array.from({ length: steps }, (_, step): PhotoPoint => {
      const share = (step + 1) / steps;
      return [ax + (bx - ax) * share, ay + (by - ay) * share];
    });
  });
}

/** What a stroke replaces: the outline between the nodes nearest its ends, whichever way it was drawn. */
export function redrawn(outline: Outline, stroke: PhotoPoint[]): Stretch {
  const [start, end] = [stroke[0], stroke[stroke.length - 1]].map((point) => nearestNode(outline, point));
  const points = densify(stroke, chordOf(outline));
  return start <= end ? { from: start, to: end, points } : { from: end, to: start, points: points.reverse() };
}

const PULL_REACH = 0.08;

/** Drags one node to `place`. Its neighbours follow, less the farther they are. */
export function pulled(outline: Outline, index: number, [x, y]: PhotoPoint): Stretch {
  const { nodes } = outline;
  const [grip, reach] = [nodes[index].point, PULL_REACH * chordOf(outline)];
  const follows = (other: number): boolean => other in nodes && distance(nodes[other].point, grip) < reach;
  let [from, to] = [index, index];
  while (follows(from - 1)) from--;
  while (follows(to + 1)) to++;
  const points = nodes.slice(from, to + 1).map(({ point }): PhotoPoint => {
    const share = Math.cos((Math.PI / 2) * (distance(point, grip) / reach)) ** 2;
    return [point[0] + share * (x - grip[0]), point[1] + share * (y - grip[1])];
  });
  return { from, to, points };
}

export function replace(outline: Outline, { from, to, points }: Stretch): Outline {
  const nodes = outline.nodes.toSpliced(from, to - from + 1, ...points.map(drawn));
  if (nodes.length <= 2 * SHORTEST_EDGE) return outline;
  return moveTip({ ...outline, nodes }, outline.nodes[outline.tip].point);
}

/** Hides the trailing edge between two nodes. Starting on a hidden stretch shows that stretch again. */
export function toggleHidden(outline: Outline, start: number, end: number): Outline {
  const { nodes, tip } = outline;
  const hidden = !nodes[start].hidden;
  let [from, to] = hidden ? [Math.min(start, end), Math.max(start, end)] : [start, start];
  while (!hidden && nodes[from - 1]?.hidden) from--;
  while (!hidden && nodes[to + 1]?.hidden) to++;
  const isInside = (index: number): boolean => index >= Math.max(from, hidden ? tip : 0) && index <= to;
  return { ...outline, nodes: nodes.map((node, index) => (isInside(index) ? { ...node, hidden } : node)) };
}

/** From one stroke that starts at the front of the base and passes over the tip. */
export function outlineFromStroke(stroke: PhotoPoint[]): Outline | null {
  const [front, rear] = [stroke[0], stroke[stroke.length - 1]];
  const fromBase = (point: PhotoPoint): number => distance(point, front) + distance(point, rear);
  const tip = stroke[indexOfLeast(stroke.map((point) => -fromBase(point)))];
  if (Math.min(distance(tip, front), distance(tip, rear)) < SHORTEST_EDGE) return null;
  const nodes = densify(stroke, distance(tip, rear)).map(drawn);
  return moveTip({ nodes, tip: 0, facing: front[0] < rear[0] ? 'left' : 'right' }, tip);
}

/** The lowest third of an edge counts as its base. */
const BASE_SHARE = 1 / 3;
/** In chords: a point this far from an outline is not meant to join it. */
const MAX_JOIN_DISTANCE = 0.25;
/** The way over a fin's tip is at least this much longer than its base. */
const LEAST_ARCH = 1.2;

function placeOn(outline: Outline, point: PhotoPoint): 'front' | 'rear' | 'above' | 'apart' {
  const { nodes, tip } = outline;
  const index = nearestNode(outline, point);
  const nearest = nodes[index].point;
  if (distance(nearest, point) > MAX_JOIN_DISTANCE * chordOf(outline)) return 'apart';
  const base = nodes[index < tip ? 0 : nodes.length - 1].point;
  if (distance(nearest, base) > BASE_SHARE * distance(nodes[tip].point, base)) return 'above';
  return index < tip ? 'front' : 'rear';
}

/** Whether a stroke is a fin of its own, from base to base or elsewhere in the photo, and no stretch of the `old` one. */
export function isWholeFin(stroke: Outline, old: Outline): boolean {
  const [front, tip, rear] = [0, stroke.tip, stroke.nodes.length - 1].map(
    (index) => stroke.nodes[index].point,
  );
  if (distance(front, tip) + distance(tip, rear) < LEAST_ARCH * distance(front, rear)) return false;
  const [start, end] = [placeOn(old, front), placeOn(old, rear)];
  if (start === 'above' || end === 'above') return false;
  // A stroke that lengthens an edge leaves the outline too, but downwards.
  if (start === 'apart' || end === 'apart') return tip[1] < Math.min(front[1], rear[1]);
  return start !== end;
}
