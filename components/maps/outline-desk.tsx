'use client';

import { FileUp, PenTool } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { Point } from '@/lib/geography/plane';
import { projectionAt } from '@/lib/geography/projection';
import type { Scene } from '@/lib/geography/scene';
import { count } from '@/lib/wording';
import { Button } from '../ui/button';
import { ErrorNotice } from '../ui/notice';
import { useAction, type Outcome } from '../ui/use-action';
import { useFileInput } from '../ui/use-file-input';
import { sendFile } from '../upload/send';
import { HAIRLINE, type Layer } from './layers';
import { INKS } from './palette';
import { linesPath, SYMBOLS } from './shapes';
import { SpaceMap } from './space-map';

function draftLayer(corners: Point[]): Layer {
  const draw = (unit: number) => (
    <g stroke={INKS.centre} strokeWidth={2}>
      {corners.length > 1 && (
        <path
          d={linesPath([corners], 'z')}
          fill={INKS.centre}
          fillOpacity={0.12}
          fillRule="evenodd"
          {...HAIRLINE}
        />
      )}
      {corners.map(([x, y], index) => (
        <path
          key={index}
          d={SYMBOLS.square}
          fill={INKS.halo}
          transform={`translate(${x} ${-y}) scale(${unit})`}
        />
      ))}
    </g>
  );
  return { name: 'New polygon', sample: null, draw };
}

function fileOf(corners: Point[], { centre }: Scene): File {
  const ring = [...corners, corners[0]].map(projectionAt(centre).unproject);
  return new File([JSON.stringify({ type: 'Polygon', coordinates: [ring] })], 'The drawing');
}

interface Props {
  studyId: string;
  /** Null while the layout is faulty, when a polygon can still be uploaded or dropped. */
  scene: Scene | null;
  /** Null if the study has no polygon. */
  dropOutline: (() => Promise<Outcome>) | null;
}

/** The study's map, with the tools that give it a polygon for its state space. */
export function OutlineDesk({ studyId, scene, dropOutline }: Props) {
  const router = useRouter();
  const { run, pending, error } = useAction();
  const [corners, setCorners] = useState<Point[] | null>(null);
  const save = (file: File): void =>
    run(
      async () => {
        const answer = await sendFile<{ polygons: number }>(`/api/studies/${studyId}/outline`, file);
        return 'error' in answer ? answer : { value: answer };
      },
      () => {
        setCorners(null);
        router.refresh();
      },
    );
  const [input, choose] = useFileInput(([file]) => file && save(file), { name: 'outline' });
  const tools =
    corners && scene ? (
      <>
        <p role="status" className="min-w-0 flex-1 basis-64">
          <span className="font-medium">{count(corners.length, 'corner')}.</span>{' '}
          <span className="text-soft">
            Click each corner on the map. By keyboard, move the map with the arrows and press Enter.
          </span>
        </p>
        <Button
          hotkey="Backspace"
          disabled={corners.length === 0}
          onClick={() => setCorners(corners.slice(0, -1))}
        >
          Take one back
        </Button>
        <Button hotkey="Escape" onClick={() => setCorners(null)}>
          Cancel
        </Button>
        <Button
          tone="primary"
          hotkey="S"
          disabled={pending || corners.length < 3}
          onClick={() => save(fileOf(corners, scene))}
        >
          Save the polygon
        </Button>
      </>
    ) : (
      <>
        <p className="text-soft min-w-0 flex-1 basis-64">
          The <span className="text-ink font-medium">state space</span> is where an animal’s activity centre,
          the middle of its range, may lie. An estimate counts the animals based in it. It is now{' '}
          {dropOutline ? 'a polygon' : 'a buffer around the searched cells'}.
        </p>
        {scene && (
          <Button onClick={() => setCorners([])}>
            <PenTool /> Draw a polygon
          </Button>
        )}
        <Button disabled={pending} onClick={choose}>
          <FileUp /> Upload GeoJSON
        </Button>
        {dropOutline && (
          <Button disabled={pending} onClick={() => run(dropOutline)}>
            Use a buffer
          </Button>
        )}
      </>
    );
  return (
    <>
      {scene && (
        <SpaceMap
          scene={scene}
          title="Effort, encounters and state space"
          drawing={
            corners
              ? { layer: draftLayer(corners), onPick: (point) => setCorners([...corners, point]) }
              : undefined
          }
        />
      )}
      <div className="border-line flex min-h-14 flex-wrap items-center gap-2 not-first:border-t not-first:pt-3">
        {tools}
      </div>
      {input}
      <ErrorNotice error={error} />
    </>
  );
}
