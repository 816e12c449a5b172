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

/** In the order of the work. */
const TEAM_SECTIONS: Section[] = [
  { label: 'Overview', Icon: House, tabs: [{ path: '', label: 'Overview' }] },
  {
    label: 'Photos',
    Icon: Camera,
    tabs: [
      { path: 'surveys', label: 'Surveys' },
      { path: 'quality', label: 'Quality', waiting: 'score' },
      { path: 'sort', label: 'Sort', waiting: 'sort' },
      { path: 'traces', label: 'Traces', waiting: 'doubtful' },
    ],
  },
  {
    label: 'Encounters',
    Icon: ScanSearch,
    tabs: [{ path: 'encounters', label: 'Encounters', waiting: 'match' }],
  },
  {
    label: 'Review',
    Icon: CheckCheck,
    tabs: [
      { path: 'review', label: 'Proposals', waiting: 'review' },
      { path: 'trials', label: 'Blind trials', waiting: 'trials' },
      { path: 'matcher', label: 'Matcher check' },
    ],
  },
  {
    label: 'Catalogue',
    Icon: LayoutGrid,
    tabs: [
      { path: 'catalogue', label: 'Individuals' },
      { path: 'histories', label: 'Histories' },
      { path: 'summary', label: 'Summary' },
    ],
  },
  {
    label: 'Map and telemetry',
    Icon: MapIcon,
    tabs: [
      { path: 'space', label: 'Map and effort' },
      { path: 'telemetry', label: 'Detections' },
      { path: 'telemetry/receivers', label: 'Receivers' },
      { path: 'telemetry/tags', label: 'Tags' },
      { path: 'telemetry/presence', label: 'Presence' },
    ],
  },
  {
    label: 'Analyses',
    Icon: Sigma,
    tabs: [
      { path: 'analyses', label: 'Analyses' },
      { path: 'demography', label: 'Demography' },
      { path: 'planner', label: 'Planner' },
      { path: 'report', label: 'Report' },
    ],
  },
  {
    label: 'Import and export',
    Icon: ArrowDownUp,
    tabs: [
      { path: 'import', label: 'Import' },
      { path: 'export', label: 'Export' },
    ],
  },
  {
    label: 'Settings',
    Icon: Settings,
    tabs: [
      { path: 'settings', label: 'Settings' },
      { path: 'settings/vocabulary', label: 'Vocabulary' },
      { path: 'bin', label: 'Bin' },
    ],
  },
];

/** Contributors and viewers have pages of their own, so nothing that is added to the team's can reach them. */
const GUEST_SECTIONS: (Section & { needs: Permission })[] = [
  { label: 'Your photos', Icon: Upload, needs: 'upload', tabs: [{ path: 'uploads', label: 'Your photos' }] },
  { label: 'Animals', Icon: LayoutGrid, needs: 'browse', tabs: [{ path: 'animals', label: 'Animals' }] },
  { label: 'Results', Icon: Sigma, needs: 'browse', tabs: [{ path: 'results', label: 'Results' }] },
];

export function sectionsFor(role: Role): Section[] {
  return allows(role, 'view') ? TEAM_SECTIONS : GUEST_SECTIONS.filter(({ needs }) => allows(role, needs));
}

/** Where a page belongs, given its path within the study. A tab comes after any whose path it continues. */
export function locate(role: Role, page: string): { section: Section; tab: SectionTab } | undefined {
  return sectionsFor(role)
    .flatMap((section) => section.tabs.map((tab) => ({ section, tab })))
    .findLast(({ tab }) => `${page}/`.startsWith(`${tab.path}/`));
}
