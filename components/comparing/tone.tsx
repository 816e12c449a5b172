import { Button } from '../ui/button';
import { Slider } from '../ui/slider';

/** For viewing only. Each runs from −1 to 1. */
export const PLAIN_TONE = { Brightness: 0, Contrast: 0, Warmth: 0, Tint: 0 };
export type Tone = typeof PLAIN_TONE;

export const isPlain = (tone: Tone): boolean => Object.values(tone).every((value) => value === 0);

export function ToneFilter({ id, tone: { Brightness, Contrast, Warmth, Tint } }: { id: string; tone: Tone }) {
  const [light, contrast] = [3 ** Brightness, 3 ** Contrast];
  const channel = (balance: number) => ({
    type: 'linear',
    slope: contrast * light * 2 ** (balance / 2),
    intercept: (1 - contrast) / 2,
  });
  return (
    <filter id={id} colorInterpolationFilters="sRGB">
      <feComponentTransfer>
        <feFuncR {...channel(Warmth + Tint / 2)} />
        <feFuncG {...channel(-Tint)} />
        <feFuncB {...channel(Tint / 2 - Warmth)} />
      </feComponentTransfer>
    </filter>
  );
}

export function ToneSliders({ tone, onChange }: { tone: Tone; onChange: (tone: Tone) => void }) {
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-1 text-xs">
      <div className="grid flex-1 grid-cols-2 gap-x-4 gap-y-1">
        {(Object.keys(tone) as (keyof Tone)[]).map((name) => (
          <Slider
            key={name}
            label={name}
            value={tone[name]}
            range={[-1, 1]}
            onChange={(value) => onChange({ ...tone, [name]: value })}
          />
        ))}
      </div>
      <Button tone="quiet" disabled={isPlain(tone)} onClick={() => onChange(PLAIN_TONE)}>
        Reset
      </Button>
    </div>
  );
}
