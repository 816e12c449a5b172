import type { ReactNode } from 'react';
import type { FinView } from '@/lib/catalogue/fins/fins';
import { Link } from '../ui/link';
import { FinThumbnail } from './fin-thumbnail';

export function FinGrid({ children }: { children: ReactNode }) {
  return <ul className="grid grid-cols-[repeat(auto-fill,minmax(10.5rem,1fr))] gap-3">{children}</ul>;
}

export function FinCard({
  fin,
  picture,
  href,
  title,
  note,
}: {
  fin: FinView | null;
  /** Shown in place of the photo. */
  picture?: ReactNode;
  href: string;
  title: string;
  note: string;
}) {
  return (
    <li>
      <Link
        href={href}
        className="border-line bg-card hover:border-accent grid h-full grid-cols-1 content-start rounded-lg border p-1.5"
      >
        {picture || <FinThumbnail fin={fin} className="mb-1 w-full" />}
        <span className="truncate px-1 font-semibold">{title}</span>
        <span className="text-soft px-1 text-xs">{note}</span>
      </Link>
    </li>
  );
}
