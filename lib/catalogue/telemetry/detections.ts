/** Adding and removing files of detections. */
import { groupBy, idsOf } from '@/lib/collections';
import type { DetectionLog, StationLog } from '@/lib/formats/detections/log';
import { isFar, movedWarnings } from '@/lib/formats/detections/moved';
import type { DetectionReport } from '@/lib/formats/detections/read';
import type { Novelty } from '@/lib/histories/telemetry/daily-detections';
import { db } from '@/lib/platform/database/client';
import type { DetectionFile } from '@/lib/platform/database/generated/client';
import { runInThread } from '@/lib/platform/threads/pool';
import { count } from '@/lib/wording';
import { changeStudy, type Actor, type Change } from '../change';
import { recount, storedLogs } from './count-days';
import { storedClock } from './stored-clock';
import type { OnProgress } from './upload';

export interface AddedDetections extends DetectionReport {
  /** Null if the file was not kept, since it held nothing new. */
  fileId: string | null;
  added: number;
  /** Sound rows that the study had already, or that the file repeats. */
  known: number;
  tags: number;
  receivers: number;
}

interface StoreOptions {
  importId?: string;
  onProgress?: OnProgress;
}

export async function storeDetections(
  change: Change,
  log: DetectionLog,
  { importId, onProgress }: StoreOptions = {},
): Promise<AddedDetections> {
  const { name, rows, faulty, problems, detections, stations } = log;
  const instruments = [...groupBy(stations, ({ serial }) => serial)];
  const { added, interleaved, respelled } = await noveltyIn(change, instruments);
  const moved = await movedSinceEarlierFiles(change, stations);
  const warnings = [
    ...new Set([...log.warnings, ...movedWarnings(moved)]),
    ...(interleaved > 0 ? [interleavedWarning(interleaved)] : []),
  ];
  const report = {
    ...{ rows, faulty, problems, warnings, added, known: detections - added },
    tags: log.tags,
    receivers: instruments.length,
  };
  // An import keeps even a file with nothing new, so that undoing another leaves what this one holds.
  const isHeld =
    importId &&
    !(await change.tx.detectionFile.count({ where: { studyId: change.actor.studyId, name, rows } }));
  if (added + respelled === 0 && !isHeld) return { ...report, fileId: null };

  const skipped = faulty > 0 ? [`Left out: ${count(faulty, 'faulty row')}.`] : [];
  const { id: fileId } = await change.tx.detectionFile.create({
    data: {
      ...{ studyId: change.actor.studyId, importId, name, rows, added },
      firstAt: new Date(1000 * log.first),
      lastAt: new Date(1000 * log.last),
      warnings: [...skipped, ...warnings].map((warning) => warning.replaceAll('\0', '')),
    },
  });
  await change.record('detections.added', fileId, { name, added });
  for (const [done, [serial, ofInstrument]] of instruments.entries()) {
    for (const station of ofInstrument) await storeLog(change, fileId, station);
    await recount(change, serial);
    await onProgress?.((done + 1) / instruments.length);
  }
  return { ...report, fileId };
}

async function noveltyIn(change: Change, instruments: [string, StationLog[]][]): Promise<Novelty> {
  const total = { added: 0, interleaved: 0, respelled: 0 };
  for (const [serial, stations] of instruments) {
    const logs = { incoming: stations, stored: await storedLogs(change, serial) };
    const { added, interleaved, respelled } = await runInThread('noveltyOf', logs, 'streaming');
    total.added += added;
    total.interleaved += interleaved;
    total.respelled += respelled;
  }
  return total;
}

async function movedSinceEarlierFiles({ tx, actor }: Change, stations: StationLog[]): Promise<StationLog[]> {
  const receivers = await tx.receiver.findMany({ where: { studyId: actor.studyId } });
  const known = new Map(receivers.map((one) => [`${one.serial}\n${one.station}`, one]));
  return stations.filter(({ serial, station, position }) => {
    const { latitude = null, longitude = null } = known.get(`${serial}\n${station}`) ?? {};
    return position && latitude !== null && longitude !== null && isFar(position, { latitude, longitude });
  });
}

function interleavedWarning(interleaved: number): string {
  return `In periods that an earlier file covers for the same tag and receiver, this one adds ${count(interleaved, 'detection')}. If the two are one log with its times corrected or rounded, remove one: each would vouch for the other’s false detections.`;
}

async function storeLog(
  { tx, actor }: Change,
  fileId: string,
  { serial, station, position, runs }: StationLog,
): Promise<void> {
  const key = { studyId: actor.studyId, serial, station };
  const { id: receiverId, latitude } = await tx.receiver.upsert({
    where: { studyId_serial_station: key },
    create: { ...key, ...position, clock: storedClock([]) },
    update: {},
  });
  if (position && latitude === null) await tx.receiver.update({ where: { id: receiverId }, data: position });
  await tx.receiverLog.create({ data: { fileId, receiverId, runs }, select: { fileId: true } });
}

/** What another file also holds stays, and so does a receiver that someone has marked or corrected. */
export async function removeDetectionFiles(
  change: Change,
  which: { importId: string } | { id: string },
): Promise<number> {
  const { tx, actor, record } = change;
  const file = { ...which, studyId: actor.studyId };
  const files = await tx.detectionFile.findMany({ where: file });
  const receivers = await tx.receiver.findMany({ where: { logs: { some: { file } } } });
  await tx.detectionFile.deleteMany({ where: file });
  for (const { id, name } of files) await record('detections.removed', id, { name });

  const ids = idsOf(receivers);
  const edits = await tx.auditEvent.findMany({ where: { subjectId: { in: ids }, undoneAt: null } });
  await tx.receiver.deleteMany({
    where: { id: { in: ids, notIn: edits.map(({ subjectId }) => subjectId) }, logs: { none: {} } },
  });
  for (const serial of new Set(receivers.map(({ serial }) => serial))) await recount(change, serial);
  return files.length;
}

export function removeDetectionFile(actor: Actor, id: string): Promise<number> {
  // Without an id, the query would match every file.
  return changeStudy(actor, (change) => removeDetectionFiles(change, { id: String(id) }));
}

export function listDetectionFiles(studyId: string): Promise<DetectionFile[]> {
  return db().detectionFile.findMany({ where: { studyId }, orderBy: { id: 'desc' } });
}
