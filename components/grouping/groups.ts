/** Runs of photos, each to become one encounter. Every edit returns new groups and leaves none empty. */
export type Groups = string[][];

const tidy = (groups: Groups): Groups => groups.filter((group) => group.length > 0);

/** Fits groups that a person has edited to the photos that wait now, some gone and some just arrived. */
export function reconcile(edited: Groups, suggested: Groups): Groups {
  const [waiting, placed] = [new Set(suggested.flat()), new Set(edited.flat())];
  return tidy([
    ...edited.map((group) => group.filter((id) => waiting.has(id))),
    ...suggested.map((group) => group.filter((id) => !placed.has(id))),
  ]);
}

/** Makes the chosen photos a group of their own, where the first of them was. It both splits and joins. */
export function gather(groups: Groups, chosen: ReadonlySet<string>): Groups {
  const first = groups.findIndex((group) => group.some((id) => chosen.has(id)));
  if (first < 0) return groups;
  const rest = groups.map((group) => group.filter((id) => !chosen.has(id)));
  const place = chosen.has(groups[first][0]) ? first : first + 1;
  return tidy(
    rest.toSpliced(
      place,
      0,
      groups.flat().filter((id) => chosen.has(id)),
    ),
  );
}
