// What the search box finds besides individuals.
import { db } from '@/lib/platform/database/client';
import { findUntracedEncounters, type EncounterView } from '../encounters/views';
import { isStorable } from '../input';

/** "12", "#12" or "Encounter 12". */
export function encountersNumbered(studyId: string, search: string): Promise<EncounterView[]> {
  const number = /^(?:e(?:nc(?:ounter)?)?\.?)?\s*#?\s*(\d{1,9})$/i.exec(search.trim())?.[1];
  return number ? findUntracedEncounters(studyId, { number: Number(number) }) : Promise.resolve([]);
}

export interface FoundPhoto {
  id: string;
  name: string;
  survey: { id: string; date: string } | null;
  encounters: { id: string; number: number }[];
  isBinned: boolean;
}

/** By any part of the file's name. A pasted path counts from its last folder on. */
export async function photosNamed(
  studyId: string,
  search: string,
  take: number,
): Promise<{ photos: FoundPhoto[]; total: number }> {
  const part = search
    .trim()
    .normalize('NFC')
    .replace(/^.*[/\\]/, '');
  if (part === '' || !isStorable(part)) return { photos: [], total: 0 };
  // Prisma passes these on as wildcards, and cameras' names are full of underscores.
  const where = { studyId, name: { contains: part.replace(/[%_]/g, '\\$&'), mode: 'insensitive' as const } };
  const rows = await db().photo.findMany({
    where,
    select: {
      id: true,
      name: true,
      survey: { select: { id: true, date: true, binnedAt: true } },
      fins: {
        select: { setAside: true, encounter: { select: { id: true, number: true } } },
        orderBy: { number: 'asc' },
      },
    },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
    take,
  });
  const photos = rows.map(({ id, name, survey, fins }) => ({
    id,
    name,
    survey: survey && !survey.binnedAt ? { id: survey.id, date: survey.date } : null,
    encounters: fins.flatMap(({ encounter }) => encounter ?? []),
    isBinned: fins.every(({ setAside }) => setAside),
  }));
  return { photos, total: await db().photo.count({ where }) };
}
