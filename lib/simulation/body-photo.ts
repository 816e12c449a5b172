import sharp from 'sharp';
import { Random } from '@/lib/numerics/random';
import { range } from '@/lib/numerics/sum';
import type { Side } from '@/lib/marks/vocabulary';

/** A schematic picture of the gill flaps. The higher the `type`, the further the white belly reaches up them. */
export function pictureGills({
  seed,
  type,
  side,
}: {
  seed: number;
  type: number;
  side: Side;
}): Promise<Uint8Array> {
  const random = new Random(seed);
  const border = range(0, 36).map(
    (step) => `${20 * step},${380 - 70 * type * Math.sin((step / 36) * Math.PI) + random.normal(0, 12)}`,
  );
  const slits = range(0, 4).map(
    (slit) => `M${230 + 62 * slit} ${170 + 5 * slit}q34 120 -8 ${250 - 10 * slit}`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="540">
    <rect width="720" height="540" fill="#2c8085"/>
    <clipPath id="body"><path d="M0 150Q300 40 720 30V520Q300 520 0 420Z"/></clipPath>
    <g clip-path="url(#body)">
      <rect width="720" height="540" fill="#4b5f66"/>
      <polygon points="0,540 ${border.join(' ')} 720,540" fill="#c3dcd8"/>
      <path d="${slits.join('')}" stroke="#263338" stroke-width="5" stroke-linecap="round" fill="none"/>
    </g>
  </svg>`;
  return sharp(Buffer.from(svg))
    .flop(side === 'right')
    .blur(1.5)
    .jpeg()
    .toBuffer();
}
