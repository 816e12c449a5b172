// One row of a sheet: how it is recognised again, and the encounter that it becomes.
import { valuesIn, type Values } from '@/lib/fields/field';
import { IMPORTED_FIELDS } from '@/lib/formats/sightings/sheet-columns';
import type { SheetRow } from '@/lib/formats/sightings/types';
import { onSheet } from '@/lib/formats/table/grid';
import { sha256Of } from '@/lib/platform/photo-store';
import type { JsonObject } from '@/lib/versioned';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import { foldedPath } from './photo-finder';
import type { RowProblem } from './stored';

export interface Row {
  sighting: SheetRow;
  /** Null where the row stands for photos' names. */
  file: string | null;
  /** Among its file's sound rows, from 0. */
  place: number;
  key: string;
  /** The file, if the ID was made up from its name. */
  namedAfter: string | null;
  photos: ReceivedPhoto[];
  /** Each name that it gives, with the photo if that is here. */
  named: { name: string; photo: ReceivedPhoto | null; finHint?: JsonObject }[];
  /** The names whose files were not sent, and that stand for photos in the study. */
  borrowed: string[];
  /** Why its other photos are not here. */
  faults: string[];
}

const hashOf = (content: unknown[], bits: number): string =>
  Buffer.from(sha256Of(JSON.stringify(content)).slice(0, bits / 4), 'hex').toString('base64url');

/**
 * A row is known by what it says, not by its place, so that a longer version of a sheet adds only its new rows.
 * A key is "event.details", and rows that say the same are numbered. Photos count by name, so that the old ones
 * need not come again. Studies store these keys, so another recipe would import every old row a second time.
 * That is why its fields are named here, and one that is added to the table stays out of it.
 */
export function rowKeys(): (sighting: SheetRow) => string {
  const repeats = new Map<string, number>();
  return (sighting) => {
    const { keyId: individual = sighting.individual, keyDate: date = sighting.date } = sighting;
    const { time, site, latitude, longitude, files } = sighting;
    const { sex, lengthMetres, grade, seaState, behaviour, groupSize, tags, notes } = {
      ...sighting,
      ...sighting.undecoded,
    };
    const event = hashOf([individual, date, time, site, latitude, longitude, files.map(foldedPath)], 128);
    const details = hashOf([sex, lengthMetres, grade, seaState, behaviour, groupSize, tags, notes], 48);
    const key = `${event}.${details}`;
    const repeat = (repeats.get(key) ?? 0) + 1;
    repeats.set(key, repeat);
    return repeat === 1 ? key : `${key}.${repeat}`;
  };
}

/** The part of a key that stays when a row's details are corrected. */
export const eventIn = (key: string): string => key.slice(0, key.indexOf('.'));

export type Observed = Values<typeof IMPORTED_FIELDS>;

export function observedIn({ sighting, photos }: Row): Observed {
  const { latitude, longitude } = [sighting, ...photos].find((place) => place.latitude !== null) ?? sighting;
  const kept = Object.entries(sighting.extra).map(([column, value]) => `${column}: ${value}`);
  const notes = [sighting.notes, ...kept].filter(Boolean).join('\n') || null;
  return { ...valuesIn(IMPORTED_FIELDS, sighting), latitude, longitude, notes };
}

export const isTimedByCamera = ({ file, sighting }: Row): boolean =>
  file === null || sighting.isTimedByCamera === true;

/** The fields of its encounter that its photos give. */
export const fromCameraIn = (row: Row): string[] => [
  ...(row.sighting.time !== null && isTimedByCamera(row) ? ['time'] : []),
  ...(row.sighting.latitude === null && row.photos.some(({ latitude }) => latitude !== null)
    ? ['latitude', 'longitude']
    : []),
];

const placeOf = ({ file, sighting }: Pick<Row, 'file' | 'sighting'>): Omit<RowProblem, 'message'> =>
  file === null ? { file: sighting.files[0], row: null } : { file, sheet: sighting.sheet, row: sighting.row };

/** Row numbers repeat among the sheets of a workbook, so the message names the sheet. */
export function problemIn(row: Pick<Row, 'file' | 'sighting'>, message: string): RowProblem {
  const place = placeOf(row);
  return { ...place, message: place.sheet ? onSheet(place.sheet, message) : message };
}

export function whereIs(row: Row): string {
  const { file, sheet, row: number } = placeOf(row);
  return [file, sheet && `sheet "${sheet}"`, number && `row ${number}`].filter(Boolean).join(', ');
}
