'use client';

import { useMemo, useRef, useState } from 'react';
import type { Point } from '@/lib/geography/plane';
import type { Scene } from '@/lib/geography/scene';
import { Exhibit } from '../exhibits/exhibit';
import { pngOf } from '../exhibits/png';
import { useProvenance } from '../exhibits/provenance';
import { layersOf, type Estimates, type Layer } from './layers';
import { MapCanvas } from './map-canvas';
import { svgOfMap } from './map-file';

interface Props extends Estimates {
  scene: Scene;
  title?: string;
  note?: string;
  /** A layer on top of all others, and what a click adds to it. */
  drawing?: { layer: Layer; onPick: (point: Point) => void };
}

const CREDIT = 'Coast: Natural Earth, 1:10 million.';
/** These would bury a model's estimates, so they start switched off. */
const FIELD_LAYERS = ['Tracks', 'Encounters', 'Placed by time', 'Left out'];

export function SpaceMap({ scene, centres, density, densityUnit, title = 'Map', note, drawing }: Props) {
  const figure = useRef<HTMLDivElement>(null);
  const layers = useMemo(
    () => layersOf(scene, { centres, density, densityUnit }),
    [scene, centres, density, densityUnit],
  );
  const [hidden, setHidden] = useState(centres || density ? FIELD_LAYERS : []);
  const shown = layers.filter(({ name }) => !hidden.includes(name));

  const { simulated, cautions } = useProvenance();
  const caption = [note, CREDIT].filter(Boolean).join(' ');
  const notes = [caption, ...(simulated ? ['Simulated data, from a demo study.'] : []), ...cautions];
  const svg = (): string => svgOfMap(figure.current ?? document.body, title, notes);
  const files = { svg: () => new Blob([svg()], { type: 'image/svg+xml' }), png: () => pngOf(svg()) };
  return (
    <Exhibit title={title} note={caption} files={files}>
      <div ref={figure} className="grid grid-cols-1 gap-2">
        <MapCanvas
          scene={scene}
          layers={drawing ? [...shown, drawing.layer] : shown}
          label={title}
          onPick={drawing?.onPick}
        />
        <div role="group" aria-label="Layers of the map" className="flex flex-wrap gap-x-4 gap-y-1 text-xs">
          {layers.map(({ name, scale, sample }) => (
            <label key={name} className="flex min-h-6 items-center gap-1">
              <input
                type="checkbox"
                checked={!hidden.includes(name)}
                onChange={({ target }) =>
                  setHidden(target.checked ? hidden.filter((other) => other !== name) : [...hidden, name])
                }
              />
              <svg aria-hidden width={24} height={18} viewBox="-12 -9 24 18">
                {sample}
              </svg>
              {scale ? `${name}, ${scale}` : name}
            </label>
          ))}
        </div>
      </div>
    </Exhibit>
  );
}
