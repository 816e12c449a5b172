import { count } from '@/lib/wording';
import type { Report } from './stored';

const KINDS = ['photo', 'encounter', 'individual', 'group', 'survey', 'track', 'detection'] as const;

function additionsOf(report: Report): string[] {
  const { photos, completed, frames, latePhotos = 0, described = 0, completedGroups = 0 } = report;
  const surveyed = report.logged?.completed ?? 0;
  const placed = Math.max(latePhotos - photos, photos === 0 ? (frames?.affected ?? 0) : 0);
  return [
    ...KINDS.flatMap((kind) => (report[`${kind}s`] > 0 ? count(report[`${kind}s`], kind) : [])),
    completed > 0 && `details of ${count(completed, 'known encounter')}`,
    completedGroups > 0 && `details of ${count(completedGroups, 'known group')}`,
    described > 0 && `details of ${count(described, 'known individual')}`,
    surveyed > 0 && `details of ${count(surveyed, 'known survey')}`,
    placed > 0 && `the animals of ${count(placed, 'known photo')}`,
  ].filter((part) => part !== false);
}

const listed = (parts: string[]): string => new Intl.ListFormat('en-GB').format(parts) || 'nothing';

export const addsNothing = (report: Report): boolean =>
  additionsOf(report).length === 0 && !report.changeCount;

/** "2 photos, 3 encounters and 1 change", or "nothing". */
export function describeAdditions(report: Report): string {
  const { changeCount } = report;
  return listed([...additionsOf(report), ...(changeCount ? [count(changeCount, 'change')] : [])]);
}

/** "add 2 photos and make 1 change", with the verbs in the form that is given. */
export function describeOutcome(report: Report, add: string, make: string): string {
  const [additions, { changeCount }] = [additionsOf(report), report];
  const added = additions.length > 0 || !changeCount ? [`${add} ${listed(additions)}`] : [];
  return [...added, ...(changeCount ? [`${make} ${count(changeCount, 'change')}`] : [])].join(' and ');
}

export function describeChange({
  subject,
  field,
  before,
  after,
}: NonNullable<Report['changes']>[number]): string {
  const [was, is] = [before, after].map((value) => (value === null ? 'nothing' : JSON.stringify(value)));
  return `${subject}: ${field} from ${was} to ${is}`;
}
