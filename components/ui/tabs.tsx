import Link from 'next/link';
import { Badge } from './badge';

export interface Tab {
  label: string;
  href: string;
  current: boolean;
  count?: number;
}

export function Tabs({ tabs }: { tabs: Tab[] }) {
  return (
    <nav aria-label="Views" className="border-line flex gap-1 overflow-x-auto border-b">
      {tabs.map(({ label, href, current, count }) => (
        <Link
          key={label}
          href={href}
          prefetch={false}
          aria-current={current ? 'page' : undefined}
          className="text-soft hover:text-ink aria-[current]:border-accent aria-[current]:text-ink flex items-center gap-2 border-b-2 border-transparent px-3 py-2 font-medium whitespace-nowrap"
        >
          {label} {count !== undefined && <Badge>{count}</Badge>}
        </Link>
      ))}
    </nav>
  );
}
