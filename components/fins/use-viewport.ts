import { useCallback, useState, type RefCallback } from 'react';
import type { Box } from '@/lib/vision/geometry/curve';
import type { PhotoPoint } from '@/lib/vision/types';
import { useKeys } from '../ui/use-keys';

const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const ZOOM_PER_KEY = 1.5;
const PAN_PER_KEY = 0.15;
const MIN_VIEW_WIDTH = 24;
const MAX_ZOOM_OUT = 8;

export function photoPointOf(
  svg: SVGSVGElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): PhotoPoint {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return [x, y];
}

export interface Viewport {
  view: Box;
  isHome: boolean;
  /** For each SVG that shows the view, so that the wheel zooms it. */
  attach: RefCallback<SVGSVGElement>;
  zoom: (factor: number, around?: PhotoPoint) => void;
  pan: (dx: number, dy: number) => void;
  goHome: () => void;
}

/**
 * The part of a photo on screen: `home` until it is zoomed or moved, and again when `subject` changes. Where the
 * page has to scroll as well, the wheel zooms only with Ctrl, as a pinch does, or once the view has been zoomed.
 */
export function useViewport(home: Box, subject: string, wheel: 'always' | 'shared'): Viewport {
  const [moved, setMoved] = useState<{ subject: string; view: Box } | null>(null);
  const isHome = moved?.subject !== subject;
  const view = isHome ? home : moved.view;
  const { left, top, width, height } = home;

  const change = useCallback(
    (changed: (view: Box) => Box): void =>
      setMoved((now) => ({
        subject,
        view: changed(now?.subject === subject ? now.view : { left, top, width, height }),
      })),
    [subject, left, top, width, height],
  );
  const zoom = useCallback<Viewport['zoom']>(
    (wanted, around) =>
      change((box) => {
        const [x, y] = around ?? [box.left + box.width / 2, box.top + box.height / 2];
        const shrink =
          Math.max(MIN_VIEW_WIDTH, Math.min(MAX_ZOOM_OUT * width, box.width / wanted)) / box.width;
        return {
          left: x + (box.left - x) * shrink,
          top: y + (box.top - y) * shrink,
          width: box.width * shrink,
          height: box.height * shrink,
        };
      }),
    [change, width],
  );
  const attach = useCallback<Viewport['attach']>(
    (svg) => {
      if (!svg) return;
      const onWheel = (event: WheelEvent): void => {
        if (wheel === 'shared' && isHome && !event.ctrlKey) return;
        event.preventDefault();
        zoom(Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PIXEL), photoPointOf(svg, event));
      };
      // React's own wheel listeners are passive, so the page would scroll as well.
      svg.addEventListener('wheel', onWheel, { passive: false });
      return () => svg.removeEventListener('wheel', onWheel);
    },
    [zoom, wheel, isHome],
  );
  const pan: Viewport['pan'] = (dx, dy) =>
    change((box) => ({ ...box, left: box.left + dx, top: box.top + dy }));
  const goHome = (): void => setMoved(null);

  const step = PAN_PER_KEY * view.width;
  useKeys({
    '+': () => zoom(ZOOM_PER_KEY),
    '=': () => zoom(ZOOM_PER_KEY),
    '-': () => zoom(1 / ZOOM_PER_KEY),
    '0': goHome,
    'Shift+ArrowLeft': () => pan(-step, 0),
    'Shift+ArrowRight': () => pan(step, 0),
    'Shift+ArrowUp': () => pan(0, -step),
    'Shift+ArrowDown': () => pan(0, step),
  });
  return { view, isHome, attach, zoom, pan, goHome };
}
