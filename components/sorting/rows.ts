/** Runs of photos, each to become one encounter. Every edit returns new groups and leaves none empty. */
export type Groups = string[][];

const tidy = (groups: Groups): Groups => groups.filter((group) => group.length > 0);

/** Fits groups that a person has edited to the photos that wait now, some gone and some just arrived. */
export function reconcile(edited: Groups, suggested: Groups): Groups {
  const [waiting, placed] = [suggested.flat(), new Set(edited.flat())];
  return tidy([
    ...edited.map((group) => group.filter((id) => waiting.includes(id))),
    ...suggested.map((group) => group.filter((id) => !placed.has(id))),
  ]).sort(([one], [other]) => waiting.indexOf(one) - waiting.indexOf(other));
}

/** The groups that are a person's own work. The others go on following the suggestions. */
export function madeByHand(groups: Groups, suggested: Groups): Groups {
  const given = new Set(suggested.map(String));
  return groups.filter((group) => !given.has(String(group)));
}

/** Makes the chosen photos a group of their own. It both splits and joins. */
export function gather(groups: Groups, chosen: ReadonlySet<string>): Groups {
  return reconcile([groups.flat().filter((id) => chosen.has(id))], groups);
}
