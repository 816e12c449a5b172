import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Heading } from '@/lib/analysis/views';
import { spellMoment } from '@/lib/wording';
import { Badge } from '../ui/badge';
import { KeepFresh } from '../ui/keep-fresh';

export function bylineOf({ createdAt, author }: Heading, timeZone: string): string {
  return [spellMoment(createdAt, timeZone), author].filter(Boolean).join(' · ');
}

function State({ progress, failure, finishedAt }: Heading) {
  if (progress !== null) return <Badge tone="accent">Running, {Math.round(100 * progress)}%</Badge>;
  if (failure) return <Badge tone="caution">Failed</Badge>;
  return !finishedAt && <Badge>Cancelled</Badge>;
}

interface Props<Listed> {
  computations: Listed[];
  path: string;
  timeZone: string;
  badgesOf?: (computation: Listed) => ReactNode;
  linesOf?: (computation: Listed) => ReactNode;
}

export function ComputationList<Listed extends Heading>({
  computations,
  path,
  timeZone,
  badgesOf,
  linesOf,
}: Props<Listed>) {
  return (
    <>
      <ul className="grid grid-cols-1 gap-2">
        {computations.map((computation) => (
          <li key={computation.id}>
            <Link
              href={`${path}/${computation.id}`}
              prefetch={false}
              className="border-line bg-card hover:border-accent grid gap-1 rounded-lg border px-4 py-3 wrap-anywhere"
            >
              <span className="flex flex-wrap items-center gap-2">
                <span className="text-base font-semibold">{computation.title}</span>
                <State {...computation} />
                {badgesOf?.(computation)}
                <span className="text-soft ml-auto text-xs">{bylineOf(computation, timeZone)}</span>
              </span>
              {linesOf?.(computation)}
            </Link>
          </li>
        ))}
      </ul>
      {computations.some(({ progress }) => progress !== null) && <KeepFresh />}
    </>
  );
}
