'use client';

import clsx from 'clsx';
import { useState, type MouseEvent } from 'react';
import type { FinView } from '@/lib/catalogue/fins';
import { FinLayers, viewBoxOf, wholeOf } from './fin-layers';
import { TraceLines } from './trace-lines';

const MAGNIFICATION = 3;

interface Props {
  fin: FinView | undefined;
  traced?: boolean;
  whole?: boolean;
  mirrored?: boolean;
  className: string;
}

function remarkOn({ photo, frame, doubtful }: FinView): string | null {
  if (photo.tracing === 'waiting') return 'Being traced…';
  if (photo.tracing === 'failed') return 'Tracing failed';
  if (!frame) return 'No fin found';
  return doubtful ? 'Doubtful trace' : null;
}

function placeOf({ currentTarget, clientX, clientY }: MouseEvent): string {
  const { left, top } = currentTarget.getBoundingClientRect();
  return `${clientX - left}px ${clientY - top}px`;
}

/** A click magnifies, and the pointer then moves the view. */
export function FinPane({ fin, traced, whole, mirrored, className }: Props) {
  const [origin, setOrigin] = useState<string | null>(null);
  const look = clsx('bg-stage relative overflow-hidden rounded-lg', className);
  if (!fin) return <div className={clsx(look, 'grid place-items-center text-white/70')}>No photo</div>;
  const remarks = [mirrored && 'Mirrored', remarkOn(fin)].filter(Boolean).join(' · ');
  return (
    <div
      className={clsx(look, origin ? 'cursor-zoom-out' : 'cursor-zoom-in')}
      onClick={(event) => setOrigin(origin ? null : placeOf(event))}
      onPointerMove={(event) => origin && setOrigin(placeOf(event))}
      onMouseLeave={() => setOrigin(null)}
    >
      <div
        className="absolute inset-0"
        style={origin ? { scale: MAGNIFICATION, transformOrigin: origin } : undefined}
      >
        <svg
          role="img"
          aria-label={fin.photo.name}
          viewBox={viewBoxOf((!whole && fin.frame) || wholeOf(fin.photo))}
          className={clsx('size-full', mirrored && '-scale-x-100')}
        >
          <FinLayers fin={fin} />
          {traced && fin.trace && <TraceLines trace={fin.trace} />}
        </svg>
      </div>
      {remarks && (
        <span className="absolute top-2 left-2 rounded bg-black/70 px-2 py-0.5 text-xs text-white">
          {remarks}
        </span>
      )}
    </div>
  );
}
