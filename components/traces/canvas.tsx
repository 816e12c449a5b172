import clsx from 'clsx';
import { useState, type PointerEvent } from 'react';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { distance, type Box } from '@/lib/vision/geometry/curve';
import type { PhotoPoint } from '@/lib/vision/types';
import { FinLayers, viewBoxOf } from '../fins/fin-layers';
import { Line, TraceLines } from '../fins/trace-lines';
import { editFor, handlesOf, type Edit, type Tool } from './gestures';
import { replace, traceOf, type Outline } from './outline';
import { photoPointOf, useViewport } from '../fins/use-viewport';

const GRIP_SCREEN_PIXELS = 14;
const HANDLE_NAMES = { tip: 'Tip', front: 'Front of the base', rear: 'Rear of the base' };

interface Props {
  fin: FinView;
  /** The other fins of the photo. */
  others: FinView[];
  home: Box;
  outline: Outline | null;
  tool: Tool;
  busy: boolean;
  apply: (edit: Edit) => Promise<void>;
}

function Handles({ outline }: { outline: Outline }) {
  const handles = handlesOf(outline);
  return (['tip', 'front', 'rear'] as const).map((name) => (
    // A line of no length with round ends is a dot that keeps its size on screen.
    <path
      key={name}
      d={`M${handles[name].join(' ')}h0`}
      data-handle={name}
      strokeWidth={11}
      strokeLinecap="round"
      vectorEffect="non-scaling-stroke"
      className="stroke-white"
    >
      <title>{HANDLE_NAMES[name]}</title>
    </path>
  ));
}

export function Canvas({ fin, others, home, outline, tool, busy, apply }: Props) {
  // The frame follows the trace, and must not move under the hand that is editing it.
  const { attach, view, pan } = useViewport(useState(home)[0], fin.id, 'always');
  const [gesture, setGesture] = useState<{ stroke: PhotoPoint[]; grip: number; pans: boolean } | null>(null);
  const edit = gesture && !gesture.pans ? editFor(tool, outline, gesture.stroke, gesture.grip) : null;

  function begin(event: PointerEvent<SVGSVGElement>): void {
    if (busy) return;
    const target = event.currentTarget;
    target.setPointerCapture(event.pointerId);
    const point = photoPointOf(target, event);
    const grip = GRIP_SCREEN_PIXELS / (target.getScreenCTM()?.a ?? 1);
    const holds = outline?.nodes.some((node) => distance(node.point, point) <= grip);
    setGesture({ stroke: [point], grip, pans: event.button !== 0 || (tool === 'drag' && !holds) });
  }
  function proceed(event: PointerEvent<SVGSVGElement>): void {
    if (!gesture || busy) return;
    const [[x, y], [startX, startY]] = [photoPointOf(event.currentTarget, event), gesture.stroke[0]];
    if (gesture.pans) pan(startX - x, startY - y);
    else setGesture((now) => now && { ...now, stroke: [...now.stroke, [x, y]] });
  }
  async function finish(): Promise<void> {
    if (busy) return;
    if (edit) await apply(edit);
    setGesture(null);
  }

  const isDrawing = tool === 'redraw' && gesture && !gesture.pans;
  const preview =
    edit?.kind === 'outline'
      ? edit.outline
      : edit?.kind === 'stretch' && !isDrawing
        ? replace(edit.outline, edit.stretch)
        : outline;
  return (
    <svg
      ref={attach}
      role="img"
      aria-label={`The trace on ${fin.photo.name}`}
      viewBox={viewBoxOf(view)}
      onPointerDown={begin}
      onPointerMove={proceed}
      onPointerUp={finish}
      onPointerCancel={() => setGesture(null)}
      className={clsx(
        'bg-stage h-[max(20rem,calc(100vh-17rem))] w-full touch-none rounded-lg select-none',
        busy ? 'cursor-progress' : tool === 'drag' ? 'cursor-grab' : 'cursor-crosshair',
      )}
    >
      <FinLayers fin={fin} />
      {others.map(
        ({ id, trace }) =>
          trace && (
            <Line
              key={id}
              points={[...trace.leadingEdge.toReversed(), ...trace.trailingEdge]}
              className="stroke-white/60"
            />
          ),
      )}
      {preview && <TraceLines trace={traceOf(preview)} />}
      {preview && tool === 'drag' && <Handles outline={preview} />}
      {isDrawing && <Line points={gesture.stroke} className="stroke-white" />}
      {edit && 'box' in edit && (
        <rect
          x={edit.box.left}
          y={edit.box.top}
          width={edit.box.width}
          height={edit.box.height}
          vectorEffect="non-scaling-stroke"
          className="fill-white/10 stroke-white"
        />
      )}
    </svg>
  );
}
