import type { DeskFin } from '@/lib/catalogue/stacks/desk';
import { viewBoxOf, wholeOf } from '../../fins/fin-layers';
import { Outline } from '../../fins/outline';
import { useBoxDrag } from '../../fins/use-box-drag';
import type { Viewport } from '../../fins/use-viewport';
import { photoUrl } from '../../paths';
import { useDesk, useSetting } from './context';

/** A whole frame, with the fins that are known in it. Dragging a box adds one that was missed. */
export function FrameCanvas({ fin: { id: finId, photo }, viewport }: { fin: DeskFin; viewport?: Viewport }) {
  const { take } = useSetting().store.getState();
  const [fins, unsaved] = [useDesk(({ desk }) => desk.fins), useDesk((state) => state.unsaved)];
  const { dragged, handlers } = useBoxDrag((box) => take({ kind: 'add-fin', finId, box }));
  const known = fins.flatMap((fin) => (fin.photo.id === photo.id && fin.frame) || []);
  const drawn = [
    ...unsaved.flatMap((step) => (step.kind === 'add-fin' && step.finId === finId ? step.box : [])),
    ...(dragged ? [dragged] : []),
  ];

  return (
    <svg
      ref={viewport?.attach}
      role="img"
      aria-label={photo.name}
      viewBox={viewBoxOf(viewport?.view ?? wholeOf(photo))}
      className="bg-stage absolute inset-0 size-full cursor-crosshair select-none"
      {...handlers}
    >
      <image
        key={photo.id}
        href={photoUrl(photo.id, viewport ? 'preview' : 'thumbnail')}
        width={photo.width}
        height={photo.height}
        preserveAspectRatio="none"
      />
      {known.map((box) => (
        <Outline key={viewBoxOf(box)} box={box} className="stroke-accent" />
      ))}
      {drawn.map((box, index) => (
        <Outline key={index} box={box} className="stroke-trailing" />
      ))}
    </svg>
  );
}
