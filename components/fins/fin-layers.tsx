import type { FinView } from '@/lib/catalogue/fins/fins';
import type { Box } from '@/lib/vision/geometry/curve';
import { closeUpUrl, photoUrl } from '../paths';

export const wholeOf = ({ width, height }: FinView['photo']): Box => ({ left: 0, top: 0, width, height });

export const viewBoxOf = ({ left, top, width, height }: Box): string => `${left} ${top} ${width} ${height}`;

function Layer({ href, box: { left, top, width, height } }: { href: string; box: Box }) {
  return <image href={href} x={left} y={top} width={width} height={height} preserveAspectRatio="none" />;
}

/** Inside an SVG whose units are the photo's pixels: the preview, with the sharper close-up laid over it. */
export function FinLayers({ fin: { id, photo, frame } }: { fin: Pick<FinView, 'id' | 'photo' | 'frame'> }) {
  return (
    // Keyed, or the last fin would stay on screen under this one's name until the next has loaded.
    <g key={id}>
      <Layer href={photoUrl(photo.id, 'preview')} box={wholeOf(photo)} />
      {frame && <Layer key={viewBoxOf(frame)} href={closeUpUrl(id, frame, 'large')} box={frame} />}
    </g>
  );
}
