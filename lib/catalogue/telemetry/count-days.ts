/** Keeps the counts by day in step with the logs. It goes an instrument at a time, which bounds its memory. */
import type { StoredLog } from '@/lib/histories/telemetry/daily-detections';
import { runInThread } from '@/lib/platform/threads/pool';
import type { Change } from '../change';
import { studyOf } from '../rows';
import { clockOf } from './stored-clock';

/** Oldest file first. */
export function storedLogs({ tx, actor: { studyId } }: Change, serial: string): Promise<StoredLog[]> {
  return tx.receiverLog.findMany({
    where: { receiver: { studyId, serial } },
    select: { receiverId: true, runs: true },
    orderBy: [{ fileId: 'asc' }, { receiverId: 'asc' }],
  });
}

export async function recount(change: Change, serial: string): Promise<void> {
  const { tx, actor } = change;
  const instrument = { studyId: actor.studyId, serial };
  const study = await studyOf(change);
  const receivers = await tx.receiver.findMany({ where: instrument });
  const order = {
    logs: await storedLogs(change, serial),
    clocks: Object.fromEntries(receivers.map((receiver) => [receiver.id, clockOf(receiver)])),
    timeZone: study.timezone,
  };
  const rows = await runInThread('dailyDetectionsAsJson', order, 'streaming');
  await tx.dailyDetections.deleteMany({ where: { receiver: instrument } });
  // createMany would take hundreds of megabytes to plan this many values.
  await tx.$executeRaw`
    INSERT INTO "Hearing" SELECT * FROM json_populate_recordset(NULL::"Hearing", ${rows}::json)`;
}

/** Days are the study's own, so they move with its time zone. */
export async function recountAll(change: Change): Promise<void> {
  const where = { studyId: change.actor.studyId };
  const instruments = await change.tx.receiver.findMany({
    where,
    select: { serial: true },
    distinct: 'serial',
  });
  for (const { serial } of instruments) await recount(change, serial);
}
