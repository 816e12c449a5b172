// Tells the sheets and photos of a study's own export from those of any other.
import path from 'node:path';
import type { FileReading } from '@/lib/formats/importable';
import { unpackSightings } from '@/lib/formats/sightings/packed';
import type { SheetRow } from '@/lib/formats/sightings/types';
import { db, type Transaction } from '@/lib/platform/database/client';

/** As an export names them: "2021-10-03_E12-1.jpg". */
const COPY = /^[\d-]{4,10}_E(\d+)-\d+(_.*)?\.\w+$/;

const numberIn = (name: string): number => Number(COPY.exec(path.posix.basename(name))?.[1]);

export interface OwnExport {
  /** Of the sheets that the study itself wrote. */
  readings: Set<FileReading>;
  /** Whether a photo is the study's already. Stripped of its metadata, it has other bytes. */
  isCopy: (name: string) => boolean;
}

/** Of the encounters and groups that these rows were written from, those that are this study's. */
export async function ownRecords(tx: Transaction, studyId: string, rows: SheetRow[]): Promise<Set<string>> {
  const where = { studyId, id: { in: rows.flatMap(({ exported }) => exported?.record?.id ?? []) } };
  const query = { where, select: { id: true } };
  return new Set(
    [...(await tx.encounter.findMany(query)), ...(await tx.group.findMany(query))].map(({ id }) => id),
  );
}

/** An export of version 0.1.0 has no records, so its rows have to agree with the encounters of their numbers. */
async function agreeingRows(studyId: string, rows: SheetRow[]): Promise<SheetRow[]> {
  const numbered = rows.filter(
    ({ exported, files }) => exported?.number && !exported.record && files.length > 0,
  );
  const encounters = await db().encounter.findMany({
    where: {
      studyId,
      number: { in: numbered.flatMap(({ exported }) => exported?.number ?? []) },
      fins: { some: {} },
    },
    select: { number: true, date: true, time: true, individual: { select: { code: true } } },
  });
  const known = new Set(
    encounters.map((one) => [one.number, one.date, one.time, one.individual?.code].join()),
  );
  return numbered.filter(({ exported, date, time, individual }) =>
    known.has([exported?.number, date, time, individual].join()),
  );
}

export async function findOwnExport(studyId: string | undefined, all: FileReading[]): Promise<OwnExport> {
  const [readings, numbers] = [new Set<FileReading>(), new Set<number>()];
  if (!studyId) return { readings, isCopy: () => false };
  for (const reading of all) {
    for (const batch of reading.sightings.batches) {
      const rows = unpackSightings(batch);
      if (!rows[0].exported) break;
      if ((await ownRecords(db(), studyId, rows)).size > 0) readings.add(reading);
      if (readings.has(reading)) break;
      for (const { files } of await agreeingRows(studyId, rows))
        for (const name of files) numbers.add(numberIn(name));
    }
  }
  // The photos of a row that was deleted from the sheet are still in the folder.
  const isCopy = (name: string): boolean =>
    !Number.isNaN(numberIn(name)) && (readings.size > 0 || numbers.has(numberIn(name)));
  return { readings, isCopy };
}
