/** From the logs of one instrument to the days on which it heard each tag. */
import { groupBy } from '@/lib/collections';
import { trueTime, type ClockPeriod } from './clock';
import { localDaysIn } from './days';
import { unpackRuns, type PackedRuns, type Run } from './packing';
import { isBare, tagNumber } from './tag-codes';
import { NO_TIMES, union, without, type Times } from './times';

/** Colliding signals can spell a tag's code by chance, but hardly twice within this time. */
export const CONFIRMING_SECONDS = 3600;

export interface StoredLog {
  receiverId: string;
  runs: PackedRuns;
}

export interface Instrument {
  /** Oldest file first: a detection that several hold stays at the station where the first put it. */
  logs: StoredLog[];
  clocks: Record<string, ClockPeriod[]>;
  timeZone: string;
}

export interface DailyDetections {
  receiverId: string;
  tag: string;
  days: number[];
  valid: number[];
  /** Taken for false: the receiver did not hear the tag again within an hour either side. */
  lone: number[];
}

const joined = (runs: Run[]): Times => runs.reduce((all, { times }) => union(all, times), NO_TIMES);

/** One instrument cannot hear a number twice in a second, so with and without its code space it is one detection. */
function namesakesIn(runs: Run[]): (tag: string) => Run[] {
  const byNumber = groupBy(runs, ({ tag }) => tagNumber(tag));
  return (tag) => byNumber.get(tagNumber(tag))?.filter((run) => isBare(run.tag) !== isBare(tag)) ?? [];
}

export function dailyDetectionsOf({ logs, clocks, timeZone }: Instrument): DailyDetections[] {
  const localDay = localDaysIn(timeZone);
  const runs = logs.flatMap(({ receiverId, runs }) =>
    unpackRuns(runs).map((run) => ({ ...run, receiverId })),
  );
  const namesakesOf = namesakesIn(runs);
  return [...groupBy(runs, ({ tag }) => tag)].flatMap(([tag, ofTag]) => {
    const byReceiver = new Map<string, Times>();
    let known = isBare(tag) ? joined(namesakesOf(tag)) : NO_TIMES;
    for (const { receiverId, times } of ofTag) {
      const fresh = without(times, known);
      if (fresh.length === 0) continue;
      byReceiver.set(receiverId, union(byReceiver.get(receiverId) ?? NO_TIMES, fresh));
      known = union(known, fresh);
    }
    return [...byReceiver].map(([receiverId, shown]) => {
      const times = shown.map((time) => trueTime(time, clocks[receiverId])).sort();
      return { receiverId, tag, ...countByDay(times, localDay) };
    });
  });
}

function countByDay(
  times: Times,
  localDay: (time: number) => number,
): Omit<DailyDetections, 'receiverId' | 'tag'> {
  const [days, valid, lone]: number[][] = [[], [], []];
  times.forEach((time, place) => {
    const day = localDay(time);
    if (day !== days.at(-1)) {
      days.push(day);
      valid.push(0);
      lone.push(0);
    }
    const gap = Math.min(time - (times[place - 1] ?? -Infinity), (times[place + 1] ?? Infinity) - time);
    (gap <= CONFIRMING_SECONDS ? valid : lone)[days.length - 1] += 1;
  });
  return { days, valid, lone };
}

export interface Novelty {
  added: number;
  /** Of those, the ones in a period that an earlier file covers, as when one log comes with and without corrected times. */
  interleaved: number;
  /** Known ones that it gives their code space. */
  respelled: number;
}

/** What new logs of one instrument add to its stored ones. */
export function noveltyOf(logs: Record<'incoming' | 'stored', { runs: PackedRuns }[]>): Novelty {
  const [incoming, stored] = [logs.incoming, logs.stored].map((some) =>
    some.flatMap(({ runs }) => unpackRuns(runs)),
  );
  const namesakesOf = namesakesIn(stored);
  const storedOf = groupBy(stored, ({ tag }) => tag);
  const novelty = { added: 0, interleaved: 0, respelled: 0 };
  for (const [tag, runs] of groupBy(incoming, ({ tag }) => tag)) {
    const [same, namesakes] = [storedOf.get(tag) ?? [], namesakesOf(tag)];
    const unknown = without(joined(runs), joined(same));
    const fresh = without(unknown, joined(namesakes));
    if (!isBare(tag)) novelty.respelled += unknown.length - fresh.length;
    const earlier = [...same, ...namesakes];
    for (const time of fresh) {
      novelty.added += 1;
      if (earlier.some(({ times }) => times[0] < time && time < times[times.length - 1]))
        novelty.interleaved += 1;
    }
  }
  return novelty;
}
