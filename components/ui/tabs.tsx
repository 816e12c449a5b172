import { Badge } from './badge';
import { Link } from './link';

export interface Tab {
  label: string;
  href: string;
  current: boolean;
  count?: number;
}

/** The views of one page. They are pills, to tell them from the section's tabs above. */
export function Tabs({ tabs }: { tabs: Tab[] }) {
  return (
    <nav aria-label="Views" className="flex gap-1.5 overflow-x-auto">
      {tabs.map(({ label, href, current, count }) => (
        <Link
          key={label}
          href={href}
          aria-current={current ? 'page' : undefined}
          className="text-soft hover:text-ink border-line aria-[current]:border-accent aria-[current]:bg-card aria-[current]:text-ink flex h-8 items-center gap-2 rounded-full border px-3 font-medium whitespace-nowrap -outline-offset-2"
        >
          {label} {count !== undefined && <Badge>{count}</Badge>}
        </Link>
      ))}
    </nav>
  );
}
