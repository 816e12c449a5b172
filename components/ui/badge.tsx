import clsx from 'clsx';
import type { ReactNode } from 'react';

const TONES = {
  plain: 'bg-sunk text-soft',
  accent: 'bg-accent-wash text-accent',
  caution: 'bg-caution-wash text-caution',
};
export type BadgeTone = keyof typeof TONES;

export function Badge({ tone = 'plain', children }: { tone?: BadgeTone; children: ReactNode }) {
  return (
    <span
      className={clsx(
        'rounded-full px-2 py-0.5 text-xs font-medium tracking-normal whitespace-nowrap tabular-nums',
        TONES[tone],
      )}
    >
      {children}
    </span>
  );
}
