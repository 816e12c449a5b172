import { useState, type KeyboardEvent, type PointerEvent, type Ref } from 'react';
import { useStore, type StoreApi } from 'zustand';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { FRAME, type Drawing } from '@/lib/marks/cartoon/drawing';
import { ERASER_RADIUS } from '@/lib/marks/cartoon/edits';
import { toStandardFrame } from '@/lib/marks/cartoon/outline';
import { PAPER, shapeOf } from '@/lib/marks/cartoon/shapes';
import { fitBox, svgMatrix } from '@/lib/marks/transform';
import type { Side } from '@/lib/marks/vocabulary';
import { FinLayers, viewBoxOf, wholeOf } from '../fins/fin-layers';
import { photoPointOf } from '../fins/use-viewport';
import { ARROWS } from '../ui/use-keys';
import { afterGesture } from './gestures';
import type { Sketch } from './store';

const KEY_STEPS = { coarse: 20, fine: 4 };

interface Props {
  store: StoreApi<Sketch>;
  drawing: Drawing;
  side: Side;
  photo: FinView | undefined;
  opacity: number;
  ref: Ref<SVGSVGElement>;
}

export function Sheet({ store, drawing, side, photo, opacity, ref }: Props) {
  const { tool, path, cursor, selected, moveTo, press, release } = useStore(store);
  // Only the pointer that began a stroke goes on with it, so a hand resting on the screen draws nothing.
  const [pointerId, setPointerId] = useState<number | null>(null);
  const { elements } = path ? afterGesture(drawing, tool, path) : drawing;

  function begin(event: PointerEvent<SVGSVGElement>): void {
    if (event.button !== 0 || (pointerId !== null && event.pointerType !== 'pen')) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setPointerId(event.pointerId);
    moveTo(photoPointOf(event.currentTarget, event));
    press();
  }

  function end(event: PointerEvent): void {
    if (event.pointerId !== pointerId) return;
    setPointerId(null);
    if (event.type === 'pointercancel') store.setState({ path: null });
    else release();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [direction, step] = [ARROWS[event.key], KEY_STEPS[event.shiftKey ? 'fine' : 'coarse']];
    if (direction) moveTo([cursor[0] + step * direction[0], cursor[1] + step * direction[1]]);
    else if (event.key === ' ') (path ? release : press)();
    else if (event.key === 'Enter') {
      if (!path) press();
      release();
    } else return;
    event.preventDefault();
  }

  return (
    <svg
      ref={ref}
      role="application"
      aria-label={`Cartoon of the ${side} side`}
      tabIndex={0}
      viewBox={viewBoxOf(FRAME)}
      strokeLinecap="round"
      strokeLinejoin="round"
      style={{ background: PAPER }}
      className="group border-line aspect-4/3 w-full cursor-crosshair touch-none rounded-lg border select-none"
      onPointerDown={begin}
      onPointerMove={(event) =>
        (pointerId ?? event.pointerId) === event.pointerId && moveTo(photoPointOf(event.currentTarget, event))
      }
      onPointerUp={end}
      onPointerCancel={end}
      onKeyDown={onKeyDown}
    >
      {photo && (
        <g
          data-photo
          opacity={opacity}
          transform={svgMatrix(
            photo.trace ? toStandardFrame(photo.trace, side) : fitBox(wholeOf(photo.photo), FRAME),
          )}
        >
          <FinLayers fin={photo} />
        </g>
      )}
      {elements.map((element, index) => (
        <path
          key={index}
          data-element={element.kind === 'stamp' ? element.mark : element.kind}
          {...shapeOf(element)}
          {...(index === selected && { stroke: '#0b6bff' })}
        />
      ))}
      <circle
        cx={cursor[0]}
        cy={cursor[1]}
        r={tool === 'eraser' ? ERASER_RADIUS : 6}
        fill="none"
        stroke="#0b6bff"
        strokeWidth={2}
        className="opacity-0 group-hover:opacity-100 group-focus:opacity-100"
      />
    </svg>
  );
}
