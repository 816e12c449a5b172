/**
 * Keeps what a page has worked out from a whole study, until the study changes. It serves paged lists only:
 * whatever leads to an estimate, an export or a decision reads the database afresh.
 */
import type { Study } from '@/lib/platform/database/generated/client';
import { perProcess } from '@/lib/platform/per-process';
import { RecentResults } from './recent-results';

/** The histories of a large study take some tens of megabytes. */
const MOST_KEPT = 12;

const kept = perProcess('cache', () => new RecentResults<unknown>(MOST_KEPT));

/** `name` says all that the value depends on, besides the study. Callers share it, and must not alter it. */
export function cached<Value>(
  { id, revision }: Pick<Study, 'id' | 'revision'>,
  name: unknown[],
  work: () => Promise<Value>,
): Promise<Value> {
  return kept.get(JSON.stringify([id, ...name]), work, revision) as Promise<Value>;
}
