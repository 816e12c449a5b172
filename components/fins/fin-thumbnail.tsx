import clsx from 'clsx';
import { ImageOff } from 'lucide-react';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { closeUpUrl, photoUrl } from '../paths';

/** The fin close up or, until it is traced, the whole photo. */
export function FinThumbnail({ fin, className }: { fin: FinView | null | undefined; className?: string }) {
  const look = clsx('bg-stage aspect-4/3 shrink-0 rounded', className);
  if (!fin) {
    return (
      <span role="img" aria-label="No photo" className={clsx(look, 'grid place-items-center text-white/40')}>
        <ImageOff className="size-4" />
      </span>
    );
  }
  const source = fin.frame ? closeUpUrl(fin.id, fin.frame, 'small') : photoUrl(fin.photo.id, 'thumbnail');
  return <img src={source} alt={fin.photo.name} loading="lazy" className={clsx(look, 'object-contain')} />;
}
