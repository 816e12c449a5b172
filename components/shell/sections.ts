import {
  ArrowDownUp,
  Camera,
  CheckCheck,
  House,
  LayoutGrid,
  MapIcon,
  ScanSearch,
  Settings,
  Sigma,
  Upload,
  type LucideIcon,
} from 'lucide-react';
import { allows, type Permission, type Role } from '@/lib/catalogue/access/roles';
import type { Workload } from '@/lib/catalogue/study/workload';

export interface SectionTab {
  /** Within the study. The pages below this path belong to the tab too. */
  path: string;
  label: string;
  waiting?: keyof Workload;
}

/** An entry of the sidebar. It opens its first tab. */
export interface Section {
  label: string;
  Icon: LucideIcon;
  tabs: SectionTab[];
}

const tab = (path: string, label: string, waiting?: keyof Workload): SectionTab => ({ path, label, waiting });

/** In the order of the work. */
const TEAM_SECTIONS: Section[] = [
  { label: 'Overview', Icon: House, tabs: [tab('', 'Overview')] },
  {
    label: 'Photos',
    Icon: Camera,
    tabs: [
      tab('surveys', 'Surveys'),
      tab('sort', 'Sort', 'sort'),
      tab('quality', 'Quality', 'score'),
      tab('traces', 'Traces', 'doubtful'),
      tab('frames', 'Shared frames', 'frames'),
    ],
  },
  { label: 'Encounters', Icon: ScanSearch, tabs: [tab('encounters', 'Encounters', 'match')] },
  {
    label: 'Review',
    Icon: CheckCheck,
    tabs: [
      tab('review', 'Proposals', 'review'),
      tab('trials', 'Blind trials', 'trials'),
      tab('matcher', 'Matcher check'),
    ],
  },
  {
    label: 'Catalogue',
    Icon: LayoutGrid,
    tabs: [tab('catalogue', 'Individuals'), tab('histories', 'Histories'), tab('summary', 'Summary')],
  },
  {
    label: 'Map and telemetry',
    Icon: MapIcon,
    tabs: [
      tab('space', 'Map and effort'),
      tab('telemetry', 'Detections'),
      tab('telemetry/receivers', 'Receivers'),
      tab('telemetry/tags', 'Tags'),
      tab('telemetry/presence', 'Presence'),
    ],
  },
  {
    label: 'Analyses',
    Icon: Sigma,
    tabs: [
      tab('analyses', 'Analyses'),
      tab('demography', 'Demography'),
      tab('planner', 'Planner'),
      tab('report', 'Report'),
    ],
  },
  { label: 'Import and export', Icon: ArrowDownUp, tabs: [tab('import', 'Import'), tab('export', 'Export')] },
  {
    label: 'Settings',
    Icon: Settings,
    tabs: [
      tab('settings', 'Settings'),
      tab('settings/scales', 'Scales'),
      tab('settings/vocabulary', 'Vocabulary'),
      tab('bin', 'Bin'),
    ],
  },
];

/** Contributors and viewers have pages of their own, so nothing that is added to the team's can reach them. */
const GUEST_SECTIONS: (Section & { needs: Permission })[] = [
  { label: 'Your photos', Icon: Upload, needs: 'upload', tabs: [tab('uploads', 'Your photos')] },
  { label: 'Animals', Icon: LayoutGrid, needs: 'browse', tabs: [tab('animals', 'Animals')] },
  { label: 'Results', Icon: Sigma, needs: 'browse', tabs: [tab('results', 'Results')] },
];

export function sectionsFor(role: Role): Section[] {
  return allows(role, 'view') ? TEAM_SECTIONS : GUEST_SECTIONS.filter(({ needs }) => allows(role, needs));
}

/** Where a page belongs, given its path within the study. A tab comes after any whose path it continues. */
export function locate(role: Role, page: string): { section: Section; tab: SectionTab } | undefined {
  return sectionsFor(role)
    .flatMap((section) => section.tabs.map((one) => ({ section, tab: one })))
    .findLast(({ tab: { path } }) => `${page}/`.startsWith(`${path}/`));
}
