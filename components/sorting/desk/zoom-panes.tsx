import type { ReactNode } from 'react';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { fitBox, svgMatrix, type Transform } from '@/lib/marks/transform';
import type { Box } from '@/lib/vision/geometry/curve';
import { PlacedFin } from '../../comparing/placed-fin';
import { PLAIN_TONE } from '../../comparing/tone';
import { useView } from '../../comparing/view-store';
import { viewBoxOf, wholeOf } from '../../fins/fin-layers';
import { Remark } from '../../fins/remark';
import { Outline } from '../../fins/outline';
import { useViewport } from '../../fins/use-viewport';
import { Pane, Panes } from './parts';

export interface Shown {
  label: string;
  caption: ReactNode;
  fin: FinView;
}

export function ZoomHint() {
  return (
    <span className="text-soft text-xs pointer-coarse:hidden">
      <kbd>+</kbd> <kbd>−</kbd> <kbd>0</kbd> zoom, <kbd>⇧ arrows</kbd> pan
    </span>
  );
}

/** Fins that zoom and pan as one. They all face the way of the first. */
export function ZoomPanes({ shown }: { shown: [Shown, ...Shown[]] }) {
  const whole = useView((view) => view.whole);
  const boxOf = ({ frame, photo }: FinView): Box => (!whole && frame) || wholeOf(photo);
  const [{ fin: first }] = shown;
  const viewport = useViewport(boxOf(first), `${first.id} ${whole}`, 'always');
  return (
    <Panes>
      {shown.map(({ label, caption, fin }) => {
        const isMirrored = !whole && Boolean(fin.side && first.side) && fin.side !== first.side;
        const transform = fitBox(boxOf(fin), boxOf(first), isMirrored);
        return (
          <Pane key={label} {...{ label, caption }}>
            <PlacedFin
              placed={{ fin: { ...fin, trace: null }, transform, tone: PLAIN_TONE }}
              viewport={viewport}
            />
            {whole && <FinMarker fin={fin} view={viewport.view} transform={transform} />}
            <Remark fin={fin} also={[isMirrored && 'Mirrored']} />
          </Pane>
        );
      })}
    </Panes>
  );
}

/** Says which fin of a whole frame is meant. */
function FinMarker({ fin: { frame }, view, transform }: { fin: FinView; view: Box; transform: Transform }) {
  return (
    frame && (
      <svg aria-hidden viewBox={viewBoxOf(view)} className="pointer-events-none absolute inset-0 size-full">
        <Outline box={frame} transform={svgMatrix(transform)} className="stroke-accent" />
      </svg>
    )
  );
}
