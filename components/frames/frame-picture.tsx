import type { FrameView } from '@/lib/catalogue/frames/view';
import type { Box } from '@/lib/vision/geometry/curve';
import { viewBoxOf } from '../fins/fin-layers';
import { Outline } from '../fins/outline';
import { useBoxDrag } from '../fins/use-box-drag';
import type { Viewport } from '../fins/use-viewport';
import { photoUrl } from '../paths';

const LETTERS_ACROSS = 32;

function Tag({ at: { left, top }, size, children }: { at: Box; size: number; children: string }) {
  return (
    <text
      x={left + size / 4}
      y={top + size}
      fontSize={size}
      strokeWidth={size / 4}
      paintOrder="stroke"
      className="fill-white stroke-black font-semibold"
    >
      {children}
    </text>
  );
}

interface Props {
  frame: FrameView;
  viewport: Viewport;
  onBox: (box: Box) => void;
}

/** The whole frame, with its fins numbered and the boxes that rows give. */
export function FramePicture({ frame: { photo, fins, animals }, viewport: { attach, view }, onBox }: Props) {
  const { dragged, handlers } = useBoxDrag(onBox);
  const size = Math.max(view.width, 1.5 * view.height) / LETTERS_ACROSS;
  return (
    <svg
      ref={attach}
      role="img"
      aria-label={`The whole of ${photo.name}`}
      viewBox={viewBoxOf(view)}
      className="bg-stage h-64 w-full cursor-crosshair touch-none rounded-lg select-none lg:h-[calc(50vh-7rem)]"
      {...handlers}
    >
      <image
        href={photoUrl(photo.id, 'preview')}
        width={photo.width}
        height={photo.height}
        preserveAspectRatio="none"
      />
      {animals.map(
        ({ encounterId, label, box }) =>
          box && (
            <g key={encounterId}>
              <Outline box={box} className="stroke-white" />
              <Tag at={{ ...box, top: box.top + box.height - 1.2 * size }} size={0.8 * size}>
                {label}
              </Tag>
            </g>
          ),
      )}
      {fins.map(
        ({ id, frame }, at) =>
          frame && (
            <g key={id}>
              <Outline box={frame} className="stroke-trailing" />
              <Tag at={frame} size={size}>{`${at + 1}`}</Tag>
            </g>
          ),
      )}
      {dragged && <Outline box={dragged} className="stroke-trailing" />}
    </svg>
  );
}
