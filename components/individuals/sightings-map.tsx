import type { LonLat } from '@/lib/geography/fixes';
import { runInThread } from '@/lib/platform/threads/pool';

/** The places are in order of time, oldest first. */
export async function SightingsMap({ places }: { places: { at: LonLat; label: string }[] }) {
  const positions = places.map(({ at }) => at);
  const { width, height, land, dots, scale } = await runInThread('chartOf', positions, 'interactive');
  return (
    <svg
      role="img"
      aria-label="Map of its sightings"
      viewBox={`0 0 ${width} ${height}`}
      className="bg-accent-wash w-full rounded-md text-[12px]"
    >
      <path data-land d={land} className="fill-card stroke-soft" strokeWidth={0.6} />
      <polyline points={dots.join(' ')} strokeDasharray="2 3" className="stroke-soft fill-none" />
      {dots.map(([x, y], index) => (
        <circle
          key={index}
          cx={x}
          cy={y}
          r={index === dots.length - 1 ? 7 : 4.5}
          className="fill-accent stroke-card"
        >
          <title>{places[index].label}</title>
        </circle>
      ))}
      <path d={`M12 ${height - 16}v4h${scale.length}v-4`} className="stroke-ink fill-none" />
      <text x={16} y={height - 18} className="fill-ink">
        {scale.kilometres} km
      </text>
    </svg>
  );
}
