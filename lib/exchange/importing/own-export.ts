// Tells the rows and photos of a study's own export from those of any other.
import path from 'node:path';
import { unpackSightings } from '@/lib/formats/sightings/packed';
import type { SheetRow } from '@/lib/formats/sightings/types';
import { db } from '@/lib/platform/database/client';
import type { FileReading } from '@/lib/formats/importable';

/** As an export names them: "2021-10-03_E12-1.jpg". */
const COPY = /^[\d-]{4,10}_E(\d+)-\d+(_.*)?\.\w+$/;

const numberIn = (name: string): number => Number(COPY.exec(path.posix.basename(name))?.[1]);

export interface OwnExport {
  /** Of the sheets that the study itself wrote. */
  readings: Set<FileReading>;
  /** Whether a photo is the study's already. Stripped of its metadata, it has other bytes. */
  isCopy: (name: string) => boolean;
}

async function ownRows(studyId: string, rows: SheetRow[]): Promise<SheetRow[]> {
  const encounters = await db().encounter.findMany({
    where: { studyId, number: { in: rows.flatMap(({ exported }) => exported?.number ?? []) } },
    select: { id: true, number: true, date: true, time: true, individual: { select: { code: true } } },
  });
  const byNumber = new Map<unknown, (typeof encounters)[number]>(encounters.map((one) => [one.number, one]));
  return rows.filter(({ exported, date, time, individual }) => {
    const known = byNumber.get(exported?.number);
    if (exported?.record) return known?.id === exported.record.id;
    return known?.date === date && known.time === time && (known.individual?.code ?? null) === individual;
  });
}

export async function findOwnExport(studyId: string | undefined, all: FileReading[]): Promise<OwnExport> {
  const [readings, numbers] = [new Set<FileReading>(), new Set<number>()];
  for (const reading of all) {
    for (const batch of studyId ? reading.sightings.batches : []) {
      const rows = unpackSightings(batch).filter(({ exported }) => exported);
      if (!studyId || rows.length === 0) break;
      const own = await ownRows(studyId, rows);
      for (const { files } of own) for (const name of files) numbers.add(numberIn(name));
      if (!own.some(({ exported }) => exported?.record)) continue;
      readings.add(reading);
      break;
    }
  }
  // The photos of a row that was deleted from the sheet are still in the folder.
  const isCopy = (name: string): boolean =>
    !Number.isNaN(numberIn(name)) && (readings.size > 0 || numbers.has(numberIn(name)));
  return { readings, isCopy };
}
