'use client';

import {
  ChartColumn,
  ChartSpline,
  CheckCheck,
  EyeOff,
  FileText,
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
  Crosshair,
  Download,
  MapIcon,
  RadioTower,
  Route,
  Upload,
  Users,
  type LucideIcon,
} from 'lucide-react';
import Link from 'next/link';
import { useSelectedLayoutSegment } from 'next/navigation';
import { allows, type Permission, type Role } from '@/lib/catalogue/access/roles';
import type { Workload } from '@/lib/catalogue/study/workload';
import { count } from '@/lib/wording';
import { studyPath } from '../paths';
import { Badge } from '../ui/badge';
import { useWorkload } from './workload';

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
    { segment: 'space', label: 'Map and effort', Icon: MapIcon },
    { segment: 'telemetry', label: 'Telemetry', Icon: RadioTower },
  ],
  [
    { segment: 'estimate', label: 'Estimate', Icon: ChartSpline },
    { segment: 'analyses', label: 'Analyses', Icon: Sigma },
    { segment: 'spatial', label: 'Spatial models', Icon: Crosshair },
    { segment: 'demography', label: 'Demography', Icon: Users },
    { segment: 'planner', label: 'Planner', Icon: Route },
    { segment: 'report', label: 'Report', Icon: FileText },
  ],
  [
    { segment: 'import', label: 'Import', Icon: Upload },
    { segment: 'export', label: 'Export', Icon: Download },
    { segment: 'matcher', label: 'Matcher check', Icon: Target },
    { segment: 'trials', label: 'Blind trials', Icon: EyeOff, waiting: 'trials' },
    { segment: 'bin', label: 'Bin', Icon: Trash2 },
    { segment: 'settings', label: 'Settings', Icon: Settings },
  ],
];

/** Contributors and viewers have pages of their own, so nothing that is added to the team's can reach them. */
const GUEST_ENTRIES: (Entry & { needs: Permission })[] = [
  { segment: 'uploads', label: 'Your photos', Icon: Upload, needs: 'upload' },
  { segment: 'animals', label: 'Animals', Icon: LayoutGrid, needs: 'browse' },
  { segment: 'results', label: 'Results', Icon: Sigma, needs: 'browse' },
];

const FRAME =
  'scroll-hint flex gap-x-1 gap-y-3 overflow-auto max-lg:order-last max-lg:w-full lg:flex-1 lg:flex-col';

/** On a laptop's screen the list scrolls. This leaves the page itself, and where Tab starts, as they are. */
function reveal(link: HTMLAnchorElement | null): void {
  const list = link?.closest('nav');
  if (!link || !list) return;
  const hidden = link.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom;
  if (hidden > 0) list.scrollTop += hidden + 2 * link.offsetHeight;
}

function Section({ studyId, entries, workload }: { studyId: string; entries: Entry[]; workload?: Workload }) {
  const current = useSelectedLayoutSegment();
  return (
    <div className="flex gap-0.5 lg:flex-col">
      {entries.map(({ segment, label, Icon, waiting }) => (
        <Link
          key={label}
          href={segment ? studyPath(studyId, segment) : studyPath(studyId)}
          ref={segment === current ? reveal : undefined}
          prefetch={false}
          aria-current={segment === current ? 'page' : undefined}
          className="text-soft hover:bg-sunk aria-[current]:bg-sunk aria-[current]:text-ink flex h-8 shrink-0 items-center gap-2.5 rounded-md px-2 font-medium whitespace-nowrap -outline-offset-2 lg:h-7"
        >
          <Icon className="size-4 shrink-0" />
          <span className="mr-auto">{label}</span>
          {waiting && workload && workload[waiting] > 0 && <Badge tone="accent">{workload[waiting]}</Badge>}
        </Link>
      ))}
    </div>
  );
}

export function GuestNavigation({ studyId, role }: { studyId: string; role: Role }) {
  return (
    <nav aria-label="Study" className={FRAME}>
      <Section studyId={studyId} entries={GUEST_ENTRIES.filter(({ needs }) => allows(role, needs))} />
    </nav>
  );
}

/** In the order of the work, with what waits at each step. */
export function Navigation({ studyId, workload: rendered }: { studyId: string; workload: Workload }) {
  const workload = useWorkload(studyId, rendered);
  return (
    <nav aria-label="Study" className={FRAME}>
      {SECTIONS.map((entries) => (
        <Section key={entries[0].label} {...{ studyId, entries, workload }} />
      ))}
      {workload.tracing > 0 && (
        <p className="text-soft bg-card sticky bottom-0 flex items-center gap-2.5 px-2 py-1 whitespace-nowrap tabular-nums">
          <LoaderCircle className="size-4 motion-safe:animate-spin" /> Tracing{' '}
          {count(workload.tracing, 'photo')}
        </p>
      )}
    </nav>
  );
}
