import { naturalOrder } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import { kept } from '../kept';

const MOST_NAMED = 20;

/** Those of the encounters, and of the surveys: a site that was searched in vain is still one. */
export async function sitesOf(studyId: string): Promise<string[]> {
  const met = await db().encounter.groupBy({ by: ['site'], where: kept(studyId) });
  const searched = await db().survey.groupBy({ by: ['sites'], where: kept(studyId) });
  const all = [...met.flatMap(({ site }) => site ?? []), ...searched.flatMap(({ sites }) => sites)];
  return [...new Set(all)].sort(naturalOrder);
}

/** A misspelt site would pass for one where nothing was seen. */
export function refuseUnknownSites(asked: readonly string[], known: readonly string[]): void {
  const unknown = asked.find((site) => !known.includes(site));
  if (unknown === undefined) return;
  const named = `${known.slice(0, MOST_NAMED).join('; ')}${known.length > MOST_NAMED ? ' and more' : ''}`;
  throw new InputError(
    `This study has no site "${unknown}". ${known.length > 0 ? `Choose among ${named}.` : 'It names no sites at all.'}`,
  );
}
