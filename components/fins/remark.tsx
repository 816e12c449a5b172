import type { FinView } from '@/lib/catalogue/fins/fins';
import { BODY_REGIONS } from '@/lib/marks/vocabulary';

function remarkOn({ photo, frame, doubtful, region, side }: FinView): string | null {
  if (region !== 'dorsal') return [BODY_REGIONS[region], side].filter(Boolean).join(', ');
  if (photo.tracing === 'waiting') return 'Being traced…';
  if (photo.tracing === 'failed') return 'Tracing failed';
  if (!frame) return 'No fin found';
  return doubtful ? 'Doubtful trace' : null;
}

/** In the corner of a photo: what a viewer has to know about it. */
export function Remark({ fin, also = [] }: { fin: FinView; also?: (string | false)[] }) {
  const text = [...also, remarkOn(fin)].filter(Boolean).join(' · ');
  return (
    text && (
      <span className="pointer-events-none absolute top-2 left-2 rounded bg-black/70 px-2 py-0.5 text-xs text-white">
        {text}
      </span>
    )
  );
}
