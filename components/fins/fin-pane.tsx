'use client';

import clsx from 'clsx';
import { useId, useState } from 'react';
import type { FinView } from '@/lib/catalogue/fins/fins';
import type { Box } from '@/lib/vision/geometry/curve';
import type { PhotoPoint } from '@/lib/vision/types';
import { FinLayers, viewBoxOf, wholeOf } from './fin-layers';
import { Remark } from './remark';
import { photoPointOf } from './use-viewport';

const MAGNIFICATION = 3;

function Loupe({ fin, view, at: [x, y] }: { fin: FinView; view: Box; at: PhotoPoint }) {
  const id = useId();
  const rim = { cx: x, cy: y, r: view.height / 4.5 };
  return (
    <g data-loupe>
      <clipPath id={id}>
        <circle {...rim} />
      </clipPath>
      <g clipPath={`url(#${id})`}>
        <circle {...rim} className="fill-stage" />
        <g transform={`translate(${x} ${y}) scale(${MAGNIFICATION}) translate(${-x} ${-y})`}>
          <FinLayers fin={fin} />
        </g>
      </g>
      <circle {...rim} vectorEffect="non-scaling-stroke" className="fill-none stroke-white" />
    </g>
  );
}

interface Props {
  fin: FinView | undefined;
  whole?: boolean;
  /** Keeps the loupe out: here, or under the pointer. Otherwise it shows while the pointer is pressed. */
  loupe?: PhotoPoint | null;
  className: string;
}

export function FinPane({ fin, whole, loupe, className }: Props) {
  const [pointer, setPointer] = useState<PhotoPoint | null>(null);
  const look = clsx('bg-stage relative overflow-hidden rounded-lg', className);
  if (!fin) return <div className={clsx(look, 'grid place-items-center text-white/70')}>No photo</div>;
  const [view, spot] = [(!whole && fin.frame) || wholeOf(fin.photo), pointer ?? loupe];
  return (
    <div className={look}>
      <svg
        role="img"
        aria-label={fin.photo.name}
        viewBox={viewBoxOf(view)}
        className="absolute inset-0 size-full cursor-zoom-in select-none"
        onPointerDown={(event) => setPointer(photoPointOf(event.currentTarget, event))}
        onPointerMove={(event) =>
          setPointer(loupe || event.buttons ? photoPointOf(event.currentTarget, event) : null)
        }
        onPointerUp={() => setPointer(null)}
        onPointerLeave={() => setPointer(null)}
      >
        <FinLayers fin={fin} />
        {spot && <Loupe fin={fin} view={view} at={spot} />}
      </svg>
      <Remark fin={fin} />
    </div>
  );
}
