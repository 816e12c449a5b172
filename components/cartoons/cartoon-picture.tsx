import clsx from 'clsx';
import type { CartoonView } from '@/lib/catalogue/encounters/cartoons';
import { SIDES } from '@/lib/marks/vocabulary';

export const cartoonUrl = (
  { encounterId, side, revision }: Omit<CartoonView, 'attributes'>,
  format: 'svg' | 'png',
): string => `/api/encounters/${encounterId}/cartoons/${side}?format=${format}&revision=${revision}`;

export function CartoonPicture({ cartoon, className }: { cartoon: CartoonView; className?: string }) {
  return (
    <img
      src={cartoonUrl(cartoon, 'svg')}
      alt={`Cartoon, ${cartoon.side} side`}
      loading="lazy"
      className={clsx('aspect-4/3 rounded', className)}
    />
  );
}

/** The first cartoon of that side: the latest, since encounters are listed newest first. */
export function firstCartoon(
  encounters: { cartoons: CartoonView[] }[],
  side?: CartoonView['side'],
): CartoonView | undefined {
  return encounters.flatMap(({ cartoons }) => cartoons).find((cartoon) => !side || cartoon.side === side);
}

export function CartoonPair({ encounters }: { encounters: { cartoons: CartoonView[] }[] }) {
  const cartoons = SIDES.flatMap((side) => firstCartoon(encounters, side) ?? []);
  if (cartoons.length === 0) return 'No cartoon yet';
  return (
    <div className="absolute inset-0 flex justify-center gap-2 p-2">
      {cartoons.map((cartoon) => (
        <CartoonPicture key={cartoon.side} cartoon={cartoon} className="min-w-0 flex-1 object-contain" />
      ))}
    </div>
  );
}
