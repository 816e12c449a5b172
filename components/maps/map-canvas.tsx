import clsx from 'clsx';
import { Maximize, Minus, Plus } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { distance, type Bounds, type Point } from '@/lib/geography/plane';
import { surroundingsOf, type Scene } from '@/lib/geography/scene';
import type { Box } from '@/lib/vision/geometry/curve';
import { viewBoxOf } from '../fins/fin-layers';
import { photoPointOf, useViewport } from '../fins/use-viewport';
import { Button } from '../ui/button';
import { ARROWS } from '../ui/use-keys';
import { HAIRLINE, type Layer } from './layers';
import { Margins } from './margins';
import { INKS } from './palette';
import { linesPath } from './shapes';

const HEIGHT = 540;
const WIDTH_UNTIL_MEASURED = 760;
const ZOOM_PER_PRESS = 1.5;
/** A press that moves further than this drags the map, and is no click. */
const CLICK_PIXELS = 4;
const PIXELS_PER_KEY = 20;

function boxAround([west, south, east, north]: Bounds, pixels: number): Box {
  const unit = Math.max((east - west) / pixels, (north - south) / HEIGHT);
  const [width, height] = [unit * pixels, unit * HEIGHT];
  return { left: (west + east - width) / 2, top: -(south + north + height) / 2, width, height };
}

interface Props {
  scene: Scene;
  layers: Layer[];
  label: string;
  /** Given a click, or the middle of the map when Enter is pressed. */
  onPick?: (point: Point) => void;
}

export function MapCanvas({ scene: { bounds, centre, land }, layers, label, onPick }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(WIDTH_UNTIL_MEASURED);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth((last) => contentRect.width || last));
    if (holder.current) observer.observe(holder.current);
    return () => observer.disconnect();
  }, []);
  const home = boxAround(bounds, width);
  const { view, attach, zoom, pan, goHome } = useViewport(home, `${centre} ${bounds} ${width}`, 'shared');
  const unit = view.width / width;
  const middle: Point = [view.left + view.width / 2, view.top + view.height / 2];
  const [west, south, east, north] = surroundingsOf(bounds);
  const coast = useMemo(() => linesPath(land, 'z'), [land]);

  const press = useRef<{ last: Point; moved: number } | null>(null);
  function move({ clientX, clientY }: PointerEvent): void {
    if (!press.current) return;
    const { last, moved } = press.current;
    pan((last[0] - clientX) * unit, (last[1] - clientY) * unit);
    press.current = { last: [clientX, clientY], moved: moved + distance(last, [clientX, clientY]) };
  }
  function release(event: PointerEvent<SVGSVGElement>): void {
    const [x, y] = photoPointOf(event.currentTarget, event);
    if (press.current && press.current.moved <= CLICK_PIXELS) onPick?.([x, -y]);
    press.current = null;
  }
  function onKeyDown(event: KeyboardEvent): void {
    const arrow = event.shiftKey ? undefined : ARROWS[event.key];
    if (arrow) pan(arrow[0] * PIXELS_PER_KEY * unit, arrow[1] * PIXELS_PER_KEY * unit);
    else if (event.key === 'Enter' && onPick) onPick([middle[0], -middle[1]]);
    else return;
    event.preventDefault();
  }
  // Dragging changes only the view, and must not draw thousands of marks anew.
  const [under, over] = useMemo(() => {
    const drawn = ({ name, draw }: Layer) => (
      <g key={name} data-layer={name}>
        {draw(unit)}
      </g>
    );
    return [true, false].map((side) =>
      layers.filter(({ isUnderLand = false }) => isUnderLand === side).map(drawn),
    );
  }, [layers, unit]);

  return (
    <div ref={holder} className="relative">
      <svg
        ref={attach}
        data-map
        role={onPick ? 'application' : 'img'}
        aria-label={label}
        tabIndex={0}
        height={HEIGHT}
        viewBox={viewBoxOf(view)}
        className={clsx(
          'group bg-sunk ring-line w-full touch-pan-y rounded-md ring select-none',
          onPick ? 'cursor-crosshair' : 'cursor-grab',
        )}
        onPointerDown={({ button, clientX, clientY, currentTarget, pointerId }) => {
          if (button !== 0) return;
          currentTarget.setPointerCapture(pointerId);
          press.current = { last: [clientX, clientY], moved: 0 };
        }}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={() => (press.current = null)}
        onKeyDown={onKeyDown}
      >
        <rect x={west} y={-north} width={east - west} height={north - south} fill={INKS.sea} />
        {under}
        <path
          data-land
          d={coast}
          fill={INKS.land}
          fillOpacity={0.85}
          fillRule="evenodd"
          stroke={INKS.shore}
          strokeWidth={0.8}
          {...HAIRLINE}
        />
        {over}
        <Margins centre={centre} view={view} unit={unit} />
        {onPick && (
          <path
            d="M-12 0h24M0 -12v24"
            transform={`translate(${middle}) scale(${unit})`}
            stroke={INKS.text}
            className="invisible group-focus-visible:visible"
          />
        )}
      </svg>
      <div className="absolute top-2 right-2 grid gap-1 *:px-2">
        <Button aria-label="Zoom in" title="Zoom in (+)" onClick={() => zoom(ZOOM_PER_PRESS)}>
          <Plus />
        </Button>
        <Button aria-label="Zoom out" title="Zoom out (−)" onClick={() => zoom(1 / ZOOM_PER_PRESS)}>
          <Minus />
        </Button>
        <Button aria-label="Show it all" title="Show it all (0)" onClick={goHome}>
          <Maximize />
        </Button>
      </div>
    </div>
  );
}
