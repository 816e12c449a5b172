/** Runs of photos, each to become one encounter. Every edit returns new rows and leaves none empty. */
export type PhotoRows = string[][];

const tidy = (rows: PhotoRows): PhotoRows => rows.filter((row) => row.length > 0);

/** Fits rows that a person has edited to the photos that wait now, some gone and some just arrived. */
export function reconcile(edited: PhotoRows, suggested: PhotoRows): PhotoRows {
  const [waiting, placed] = [suggested.flat(), new Set(edited.flat())];
  return tidy([
    ...edited.map((row) => row.filter((id) => waiting.includes(id))),
    ...suggested.map((row) => row.filter((id) => !placed.has(id))),
  ]).sort(([one], [other]) => waiting.indexOf(one) - waiting.indexOf(other));
}

/** The rows that are a person's own work. The others go on following the suggestions. */
export function madeByHand(rows: PhotoRows, suggested: PhotoRows): PhotoRows {
  const given = new Set(suggested.map(String));
  return rows.filter((row) => !given.has(String(row)));
}

/** Makes the chosen photos a row of their own. It both splits and joins. */
export function gather(rows: PhotoRows, chosen: ReadonlySet<string>): PhotoRows {
  return reconcile([rows.flat().filter((id) => chosen.has(id))], rows);
}
