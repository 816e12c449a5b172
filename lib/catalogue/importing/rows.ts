import { randomUUID } from 'node:crypto';
import { sha256Of } from '@/lib/platform/photo-store';
import type { Change } from '../change';
import { takeEncounterNumbers } from '../encounters';
import { addPhoto, type ReceivedPhoto } from '../photos';
import type { ImportRow, RowProblem } from './read';

export type KeyedRow = ImportRow & { importKey: string };

/** A row is known by what it says, not by its place, so that a longer version of a sheet adds only its new rows. */
function withKeys(rows: ImportRow[]): KeyedRow[] {
  const repeats = new Map<string, number>();
  return rows.map((row) => {
    const { individual, date, time, site, latitude, longitude, photos, source } = row;
    const content = JSON.stringify([
      individual,
      date,
      time,
      site,
      latitude,
      longitude,
      photos.map(({ sha256 }) => sha256),
    ]);
    const repeat = (repeats.get(source + content) ?? 0) + 1;
    repeats.set(source + content, repeat);
    return { ...row, importKey: sha256Of(content + repeat) };
  });
}

/** Sets apart the rows that the study has already, and those whose photo shows an encounter that it has. */
export async function newRows(
  { tx, actor: { studyId } }: Change,
  rows: ImportRow[],
): Promise<{ fresh: KeyedRow[]; problems: RowProblem[] }> {
  const imported = await tx.encounter.findMany({
    where: { studyId, importKey: { not: null } },
    select: { importKey: true },
  });
  const keys = new Set(imported.map(({ importKey }) => importKey));
  const grouped = await tx.fin.findMany({
    where: { number: 1, encounter: { studyId } },
    select: { photo: { select: { sha256: true } }, encounter: { select: { number: true } } },
  });
  const encounterOf = new Map(grouped.map(({ photo, encounter }) => [photo.sha256, encounter?.number]));

  const [fresh, problems]: [KeyedRow[], RowProblem[]] = [[], []];
  for (const row of withKeys(rows)) {
    if (keys.has(row.importKey)) continue;
    keys.add(row.importKey);
    const taken = row.photos.find(({ sha256 }) => encounterOf.has(sha256));
    if (!taken) fresh.push(row);
    else {
      const message = `${taken.name} is in encounter ${encounterOf.get(taken.sha256)} already. Correct that encounter in the app, or remove this row.`;
      problems.push({ file: row.source, row: row.row, message });
    }
  }
  return { fresh, problems };
}

function notesOf({ notes, extra }: ImportRow): string | null {
  const kept = Object.entries(extra).map(([column, value]) => `${column}: ${value}`);
  return [...(notes ? [notes] : []), ...kept].join('\n') || null;
}

/** Makes an encounter of each row, and returns warnings. */
export async function addRows(
  change: Change,
  importId: string,
  rows: KeyedRow[],
  idOf: (code: string) => string | undefined,
): Promise<string[]> {
  const { tx, actor } = change;
  const firstNumber = await takeEncounterNumbers(change, rows.length);
  const encounters = rows.map((row, index) => {
    const { importKey, date, time, site, seaState, behaviour, groupSize, lengthMetres, sex, tags, grade } =
      row;
    const { latitude, longitude } = [row, ...row.photos].find((place) => place.latitude !== null) ?? row;
    const identity = row.individual !== null && {
      individualId: idOf(row.individual),
      identifiedAt: new Date(),
      importedId: true,
    };
    const observed = {
      date,
      time,
      site,
      latitude,
      longitude,
      seaState,
      behaviour,
      groupSize,
      lengthMetres,
      sex,
      tags,
      grade,
    };
    const origin = { studyId: actor.studyId, importId, importKey };
    return {
      id: randomUUID(),
      number: firstNumber + index,
      notes: notesOf(row),
      ...origin,
      ...observed,
      ...identity,
    };
  });
  await tx.encounter.createMany({ data: encounters });

  const warnings = [];
  const firstNamedIn = new Map<ReceivedPhoto['sha256'], ImportRow>();
  for (const [index, row] of rows.entries()) {
    for (const received of row.photos) {
      const earlier = firstNamedIn.get(received.sha256);
      if (earlier && earlier !== row) {
        warnings.push(
          `${row.source}, row ${row.row}: ${received.name} is the photo of row ${earlier.row} too, and went to that encounter.`,
        );
      }
      if (earlier) continue;
      firstNamedIn.set(received.sha256, row);
      const { photo } = await addPhoto(change, received, { importId });
      await tx.fin.updateMany({
        where: { photoId: photo.id, number: 1 },
        data: { encounterId: encounters[index].id, setAside: false },
      });
    }
  }
  return warnings;
}
