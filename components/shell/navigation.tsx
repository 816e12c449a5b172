'use client';

import {
  ChartColumn,
  ChartSpline,
  CheckCheck,
  EyeOff,
  Trash2,
  Gauge,
  Grid3x3,
  Group,
  House,
  LayoutGrid,
  LoaderCircle,
  ScanSearch,
  Settings,
  Ship,
  Sigma,
  Spline,
  Target,
  type LucideIcon,
} from 'lucide-react';
import Link from 'next/link';
import { useSelectedLayoutSegment } from 'next/navigation';
import type { Workload } from '@/lib/catalogue/workload';
import { count } from '@/lib/wording';
import { studyPath } from '../paths';
import { Badge } from '../ui/badge';
import { useWorkload } from './use-workload';

interface Entry {
  segment: string | null;
  label: string;
  Icon: LucideIcon;
  waiting?: keyof Workload;
}

const SECTIONS: Entry[][] = [
  [{ segment: null, label: 'Overview', Icon: House }],
  [
    { segment: 'surveys', label: 'Surveys', Icon: Ship },
    { segment: 'quality', label: 'Quality', Icon: Gauge, waiting: 'score' },
    { segment: 'group', label: 'Group', Icon: Group, waiting: 'group' },
    { segment: 'traces', label: 'Traces', Icon: Spline, waiting: 'doubtful' },
    { segment: 'encounters', label: 'Encounters', Icon: ScanSearch, waiting: 'match' },
    { segment: 'review', label: 'Review', Icon: CheckCheck, waiting: 'review' },
  ],
  [
    { segment: 'catalogue', label: 'Catalogue', Icon: LayoutGrid },
    { segment: 'histories', label: 'Histories', Icon: Grid3x3 },
    { segment: 'summary', label: 'Summary', Icon: ChartColumn },
    { segment: 'estimate', label: 'Estimate', Icon: ChartSpline },
    { segment: 'analyses', label: 'Analyses', Icon: Sigma },
  ],
  [
    { segment: 'matcher', label: 'Matcher check', Icon: Target },
    { segment: 'trials', label: 'Blind trials', Icon: EyeOff, waiting: 'trials' },
    { segment: 'bin', label: 'Bin', Icon: Trash2 },
    { segment: 'settings', label: 'Settings', Icon: Settings },
  ],
];

/** In the order of the work, with what waits at each step. */
export function Navigation({ studyId, workload: rendered }: { studyId: string; workload: Workload }) {
  const current = useSelectedLayoutSegment();
  const workload = useWorkload(studyId, rendered);
  return (
    <nav
      aria-label="Study"
      className="flex gap-x-1 gap-y-4 overflow-auto max-lg:order-last max-lg:w-full lg:flex-1 lg:flex-col"
    >
      {SECTIONS.map((entries) => (
        <div key={entries[0].label} className="flex gap-0.5 lg:flex-col">
          {entries.map(({ segment, label, Icon, waiting }) => (
            <Link
              key={label}
              href={segment ? studyPath(studyId, segment) : studyPath(studyId)}
              prefetch={false}
              aria-current={segment === current ? 'page' : undefined}
              className="text-soft hover:bg-sunk aria-[current]:bg-sunk aria-[current]:text-ink flex h-8 items-center gap-2.5 rounded-md px-2 font-medium whitespace-nowrap -outline-offset-2"
            >
              <Icon className="size-4 shrink-0" />
              <span className="mr-auto">{label}</span>
              {waiting && workload[waiting] > 0 && <Badge tone="accent">{workload[waiting]}</Badge>}
            </Link>
          ))}
        </div>
      ))}
      {workload.tracing > 0 && (
        <p className="text-soft flex items-center gap-2.5 px-2 whitespace-nowrap tabular-nums">
          <LoaderCircle className="size-4 motion-safe:animate-spin" /> Tracing{' '}
          {count(workload.tracing, 'photo')}
        </p>
      )}
    </nav>
  );
}
