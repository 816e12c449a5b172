import { groupBy } from '@/lib/collections';
import type { SurveyContents } from '@/lib/catalogue/surveys/moving/views';
import { spellDate } from '@/lib/wording';
import { photoUrl } from '../paths';
import type { PickableSet } from './photo-picker';

/** A wrong drop is one upload, or one day of a card that holds several, so each of those is a set. */
export function setsOf({ photos, encounters, links }: SurveyContents): PickableSet[] {
  const numbers = new Map(encounters.map(({ id, number }) => [id, number]));
  const linksOf = groupBy(links, ({ photoId }) => photoId);
  const sets = groupBy(photos, ({ upload, takenAt, camera }) =>
    JSON.stringify([upload, takenAt?.slice(0, 10), camera]),
  );
  return [...sets].map(([key, own]) => {
    const [{ takenAt, camera, name }] = own;
    const taken = takenAt ? `Taken on ${spellDate(takenAt.slice(0, 10))}` : 'Without a time';
    const items = own.map(({ id, name, takenAt }) => {
      const shown = linksOf.get(id)?.flatMap(({ encounterId }) => numbers.get(encounterId) ?? []) ?? [];
      const note = [takenAt?.slice(11, 16), shown.length > 0 && `Encounter ${shown.join(', ')}`];
      return { id, name, note: note.filter(Boolean).join(' · '), picture: photoUrl(id, 'thumbnail') };
    });
    return { key, title: [taken, camera, `from ${name}`].filter(Boolean).join(' · '), items };
  });
}
