import { distance, type Box } from '@/lib/vision/geometry/curve';
import type { PhotoPoint } from '@/lib/vision/types';
import {
  isWholeFin,
  moveBase,
  moveTip,
  nearestNode,
  outlineFromStroke,
  pulled,
  redrawn,
  toggleHidden,
  type Outline,
  type Stretch,
} from './outline';

export type Tool = 'drag' | 'redraw' | 'hide' | 'region' | 'add';

/** What a movement of the pointer asks for. */
export type Edit =
  | { kind: 'outline'; outline: Outline }
  | { kind: 'stretch'; outline: Outline; stretch: Stretch }
  | { kind: 'region' | 'add'; box: Box };

export function handlesOf({ nodes, tip }: Outline): Record<'tip' | 'front' | 'rear', PhotoPoint> {
  return { tip: nodes[tip].point, front: nodes[0].point, rear: nodes[nodes.length - 1].point };
}

function boxBetween([ax, ay]: PhotoPoint, [bx, by]: PhotoPoint): Box {
  return {
    left: Math.min(ax, bx),
    top: Math.min(ay, by),
    width: Math.abs(ax - bx),
    height: Math.abs(ay - by),
  };
}

function dragEdit(outline: Outline, start: PhotoPoint, end: PhotoPoint, grip: number): Edit | null {
  const handles = handlesOf(outline);
  const handle = (['tip', 'front', 'rear'] as const).find((name) => distance(handles[name], start) <= grip);
  if (handle)
    return {
      kind: 'outline',
      outline: handle === 'tip' ? moveTip(outline, end) : moveBase(outline, handle, end),
    };
  const node = nearestNode(outline, start);
  return distance(outline.nodes[node].point, start) <= grip
    ? { kind: 'stretch', outline, stretch: pulled(outline, node, end) }
    : null;
}

/** `grip` is how near the pointer must come to take hold of something, in the photo's pixels. */
export function editFor(
  tool: Tool,
  outline: Outline | null,
  stroke: PhotoPoint[],
  grip: number,
): Edit | null {
  const [start, end] = [stroke[0], stroke[stroke.length - 1]];
  const isClick = stroke.every((point) => distance(point, start) < grip / 4);
  if (tool === 'hide' && outline) {
    const [first, last] = [start, end].map((point) => nearestNode(outline, point));
    return isClick && !outline.nodes[first].hidden
      ? null
      : { kind: 'outline', outline: toggleHidden(outline, first, last) };
  }
  if (isClick) return null;
  if (tool === 'region' || tool === 'add') return { kind: tool, box: boxBetween(start, end) };
  if (tool !== 'redraw') return outline && dragEdit(outline, start, end, grip);
  const fresh = outlineFromStroke(stroke);
  if (outline && !(fresh && isWholeFin(fresh, outline)))
    return { kind: 'stretch', outline, stretch: redrawn(outline, stroke) };
  return (
    fresh && {
      kind: 'stretch',
      outline: fresh,
      stretch: { from: 0, to: fresh.nodes.length - 1, points: fresh.nodes.map(({ point }) => point) },
    }
  );
}
