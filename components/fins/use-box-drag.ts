import { useState, type DOMAttributes, type PointerEvent } from 'react';
import type { Box } from '@/lib/vision/geometry/curve';
import type { PhotoPoint } from '@/lib/vision/types';
import { photoPointOf } from './use-viewport';

/** A shorter drag is a click that slipped. */
const LEAST_DRAG_PIXELS = 6;

const boxBetween = ([x, y]: PhotoPoint, [u, v]: PhotoPoint): Box => ({
  left: Math.min(x, u),
  top: Math.min(y, v),
  width: Math.abs(x - u),
  height: Math.abs(y - v),
});

const pointOf = (event: PointerEvent<SVGSVGElement>): PhotoPoint => photoPointOf(event.currentTarget, event);

/** For an SVG whose units are a photo's pixels. `dragged` is the box while it is being drawn. */
export function useBoxDrag(onDrawn: (box: Box) => void): {
  dragged: Box | null;
  handlers: DOMAttributes<SVGSVGElement>;
} {
  const [drag, setDrag] = useState<{ from: PhotoPoint; to: PhotoPoint } | null>(null);
  return {
    dragged: drag && boxBetween(drag.from, drag.to),
    handlers: {
      onPointerDown(event) {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setDrag({ from: pointOf(event), to: pointOf(event) });
      },
      onPointerMove: (event) => drag && setDrag({ ...drag, to: pointOf(event) }),
      onPointerUp(event) {
        setDrag(null);
        if (!drag) return;
        const box = boxBetween(drag.from, pointOf(event));
        const scale = event.currentTarget.getScreenCTM()?.a ?? 1;
        if (Math.min(box.width, box.height) * scale >= LEAST_DRAG_PIXELS) onDrawn(box);
      },
      onPointerCancel: () => setDrag(null),
    },
  };
}
