import clsx from 'clsx';
import { useId, useRef, type PointerEvent } from 'react';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { svgMatrix, type Transform } from '@/lib/marks/transform';
import type { PhotoPoint } from '@/lib/vision/types';
import { FinLayers, viewBoxOf } from '../fins/fin-layers';
import { TraceLines } from '../fins/trace-lines';
import { photoPointOf, type Viewport } from '../fins/use-viewport';
import { isPlain, ToneFilter, type Tone } from './tone';
import { useView } from './view-store';

const CLICK_ZOOM = 3;
const CLICK_SLIP_PIXELS = 4;

/** A photo, placed in the coordinates of the comparison's first photo. */
export interface Placed {
  fin: FinView;
  transform: Transform;
  tone: Tone;
}

interface Props {
  placed: Placed;
  viewport: Viewport;
  className?: string;
}

/** One layer of a pane. Every layer of both panes shows the same view, so they zoom and pan as one. */
export function PlacedFin({ placed: { fin, transform, tone }, viewport, className }: Props) {
  const { view, isHome, attach, zoom, pan, goHome } = viewport;
  const traced = useView((settings) => settings.traced);
  const filterId = useId();
  const grip = useRef<{ held: PhotoPoint; start: PhotoPoint; isDrag: boolean } | null>(null);

  function drag(event: PointerEvent<SVGSVGElement>): void {
    if (!grip.current) return;
    const { held, start } = grip.current;
    grip.current.isDrag ||=
      Math.hypot(event.clientX - start[0], event.clientY - start[1]) > CLICK_SLIP_PIXELS;
    const [x, y] = photoPointOf(event.currentTarget, event);
    if (grip.current.isDrag) pan(held[0] - x, held[1] - y);
  }

  function release(): void {
    if (grip.current?.isDrag === false) (isHome ? zoom : goHome)(CLICK_ZOOM, grip.current.held);
    grip.current = null;
  }

  return (
    <svg
      ref={attach}
      role="img"
      aria-label={fin.photo.name}
      viewBox={viewBoxOf(view)}
      style={isPlain(tone) ? undefined : { filter: `url(#${filterId})` }}
      className={clsx(
        'absolute inset-0 size-full select-none',
        isHome ? 'cursor-zoom-in' : 'cursor-grab touch-none',
        className,
      )}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        grip.current = {
          held: photoPointOf(event.currentTarget, event),
          start: [event.clientX, event.clientY],
          isDrag: false,
        };
      }}
      onPointerMove={drag}
      onPointerUp={release}
      onPointerCancel={() => (grip.current = null)}
    >
      <ToneFilter id={filterId} tone={tone} />
      <g transform={svgMatrix(transform)}>
        <FinLayers fin={fin} />
        {traced && fin.trace && <TraceLines trace={fin.trace} />}
      </g>
    </svg>
  );
}
