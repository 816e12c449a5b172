import { z } from 'zod';
import { naturalOrder } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { splitInstant } from '@/lib/formats/calendar';
import { todayIn } from '@/lib/histories/dates';
import { checkDate, checkPosition } from '@/lib/histories/plausibility';
import { shownAt, type ClockCheck, type ClockPeriod } from '@/lib/histories/telemetry/clock';
import { db } from '@/lib/platform/database/client';
import type { Receiver } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor, type Change } from '../change';
import { edit } from '../audit/edits';
import { found, numberBetween, optional, parseInput, required } from '../input';
import { objectTo, refuseIfChanged, type Replies } from '../objections';
import { recount } from './count-days';
import { clockOf, storedClock } from './stored-clock';

export interface ReceiverView {
  id: string;
  name: string;
  position: [longitude: number, latitude: number] | null;
  /** Null until a person has said. */
  inArray: boolean | null;
  clock: ClockPeriod[];
}

function viewOf(receiver: Receiver): ReceiverView {
  const { id, serial, station, latitude, longitude, inArray } = receiver;
  return {
    id,
    name: station && station.toUpperCase() !== serial ? `${station} (${serial})` : serial,
    position: latitude === null || longitude === null ? null : [longitude, latitude],
    inArray,
    clock: clockOf(receiver),
  };
}

export async function receiversOf(studyId: string): Promise<ReceiverView[]> {
  const receivers = await db().receiver.findMany({ where: { studyId } });
  return receivers.map(viewOf).sort((a, b) => naturalOrder(a.name, b.name));
}

export async function findReceiver(studyId: string, id: string): Promise<ReceiverView | null> {
  const receiver = await db().receiver.findFirst({ where: { id, studyId } });
  return receiver && viewOf(receiver);
}

async function requireReceiver({ tx, actor: { studyId } }: Change, id: string): Promise<Receiver> {
  return found(await tx.receiver.findFirst({ where: { id, studyId } }), 'receiver');
}

export function markReceivers(actor: Actor, ids: string[], inArray: boolean): Promise<void> {
  const marking = parseInput(z.object({ ids: z.array(z.string()), inArray: z.boolean() }), { ids, inArray });
  return changeStudy(actor, async (change) => {
    for (const id of marking.ids) await edit(change, 'receiver.changed', id, { inArray: marking.inArray });
  });
}

const positionSchema = z.object({
  latitude: optional(numberBetween('The latitude', -90, 90)),
  longitude: optional(numberBetween('The longitude', -180, 180)),
});

export function placeReceiver(actor: Actor, id: string, input: unknown, replies?: Replies): Promise<void> {
  const position = parseInput(positionSchema, input);
  // Other people's receivers, which hear the study's animals too, may be anywhere.
  objectTo(checkPosition(position, []), replies);
  return changeStudy(actor, async (change) => {
    refuseIfChanged(viewOf(await requireReceiver(change, id)).position, input);
    await edit(change, 'receiver.changed', id, position);
  });
}

/** A clock that was set to the wrong day is believable; one that is out by more than a year is a slip in the form. */
const LARGEST_ERROR = 366 * 86_400;

function utcTime(label: string): z.ZodType<number> {
  const message = `${label} must be a date and time between 1973 and 2098.`;
  return z.iso
    .datetime({ local: true, error: message })
    .refine((time) => time >= '1973' && time < '2099', message)
    .transform((time) => Math.round(Date.parse(time.endsWith('Z') ? time : `${time}Z`) / 1000));
}

const periodSchema = z
  .object({
    startAt: utcTime('The start'),
    startAhead: required('The error at the start', -LARGEST_ERROR, LARGEST_ERROR, 'whole'),
    endAt: utcTime('The end'),
    endAhead: required('The error at the end', -LARGEST_ERROR, LARGEST_ERROR, 'whole'),
  })
  .transform(({ startAt, startAhead, endAt, endAhead }): Record<'start' | 'end', ClockCheck> => ({
    start: { at: startAt, ahead: startAhead },
    end: { at: endAt, ahead: endAhead },
  }))
  .refine(
    ({ start, end }) => start.at < end.at && shownAt(start) < shownAt(end),
    'The end must come after the start, also by the receiver’s clock.',
  );

async function changeClock(
  change: Change,
  id: string,
  changed: (periods: ClockPeriod[]) => ClockPeriod[],
): Promise<void> {
  const receiver = await requireReceiver(change, id);
  await edit(change, 'receiver.clock-corrected', id, { clock: storedClock(changed(clockOf(receiver))) });
  await recount(change, receiver.serial);
}

export function addClockPeriod(actor: Actor, id: string, input: unknown): Promise<void> {
  const period = parseInput(periodSchema, input);
  objectTo(checkDate(splitInstant(1000 * period.end.at).date, todayIn('UTC'), 'endAt'));
  return changeStudy(actor, (change) =>
    changeClock(change, id, (periods) => {
      if (periods.some(({ start, end }) => start.at < period.end.at && period.start.at < end.at)) {
        throw new InputError('Another correction covers part of this period. Remove it first.');
      }
      return [...periods, period].sort((a, b) => a.start.at - b.start.at);
    }),
  );
}

export function removeClockPeriod(actor: Actor, id: string, startAt: number): Promise<void> {
  return changeStudy(actor, (change) =>
    changeClock(change, id, (periods) => periods.filter(({ start }) => start.at !== startAt)),
  );
}
