// A group without a number is known by what its row says, so a row that has gained an ID would make a second one.
import { groupBy } from '@/lib/collections';
import { factsInKey, type GroupFacts } from '@/lib/formats/sightings/shapes/group-keys';

function mayBeEdited(before: GroupFacts, after: GroupFacts): boolean {
  const [fewer, more] = [before.ids, after.ids].sort((a, b) => a.length - b.length);
  const shared = fewer.filter((id) => more.includes(id)).length;
  if (before.isTimed) return shared > 0 || fewer.length === 0;
  return before.size === after.size && shared === fewer.length && more.length > fewer.length;
}

/** Pairs a new key with a stored one that these rows no longer have, where each is the other's only match. */
export function editedGroups(
  stored: Iterable<string>,
  gathered: Iterable<string>,
): [now: string, before: string][] {
  const [old, current] = [new Set(stored), new Set(gathered)];
  const byMoment = (keys: Set<string>, without: Set<string>): Map<string, GroupFacts[]> =>
    groupBy(
      [...keys].flatMap((key) => (without.has(key) ? [] : (factsInKey(key) ?? []))),
      ({ moment }) => moment,
    );
  const lost = byMoment(old, current);
  if (lost.size === 0) return [];
  return [...byMoment(current, old)].flatMap(([moment, fresh]) =>
    fresh.flatMap((after): [string, string][] => {
      const [before, rival] = (lost.get(moment) ?? []).filter((one) => mayBeEdited(one, after));
      const isOnly = before && !rival && fresh.filter((one) => mayBeEdited(before, one)).length === 1;
      return isOnly ? [[after.key, before.key]] : [];
    }),
  );
}
