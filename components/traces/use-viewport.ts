import { useEffect, useRef, useState, type RefObject } from 'react';
import type { Box } from '@/lib/catalogue/fin-frame';
import type { PhotoPoint } from '@/lib/vision/types';

const ZOOM_PER_WHEEL_PIXEL = 0.0015;
const NARROWEST = 24;

export function photoPointOf(
  svg: SVGSVGElement,
  { clientX, clientY }: { clientX: number; clientY: number },
): PhotoPoint {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return [x, y];
}

interface Viewport {
  svg: RefObject<SVGSVGElement | null>;
  view: Box;
  pan: (dx: number, dy: number) => void;
}

/** The part of the photo that an SVG shows: `home` until the wheel or a drag moves it. */
export function useViewport(home: Box, widest: number): Viewport {
  const svg = useRef<SVGSVGElement>(null);
  const [view, setView] = useState(home);
  useEffect(() => {
    const element = svg.current;
    if (!element) return;
    const zoom = (event: WheelEvent): void => {
      event.preventDefault();
      const [x, y] = photoPointOf(element, event);
      setView(({ left, top, width, height }) => {
        const wanted = width * Math.exp(event.deltaY * ZOOM_PER_WHEEL_PIXEL);
        const factor = Math.max(NARROWEST, Math.min(widest, wanted)) / width;
        return {
          left: x + (left - x) * factor,
          top: y + (top - y) * factor,
          width: width * factor,
          height: height * factor,
        };
      });
    };
    // React's own wheel listeners are passive, so the page would scroll as well.
    element.addEventListener('wheel', zoom, { passive: false });
    return () => element.removeEventListener('wheel', zoom);
  }, [widest]);
  return {
    svg,
    view,
    pan: (dx, dy) => setView((box) => ({ ...box, left: box.left + dx, top: box.top + dy })),
  };
}
