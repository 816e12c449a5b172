/** Sorts a stream of detections by instrument, station and tag, keeping nothing of a row but its time. */
import { InputError } from '@/lib/errors';
import type { Run } from '@/lib/histories/telemetry/packing';
import { TimeList } from '@/lib/histories/telemetry/times';
import { count } from '@/lib/wording';
import type { InputFile } from '../input-file';
import { serialOf, tagCode } from './codes';
import { logOf, type DetectionLog, type Station } from './log';
import { isFar, movedWarnings } from './moved';
import { readDetections, type Detection } from './read';
import type { DetectionOptions } from './source';

const MOST_DETECTIONS = 50_000_000;
const MOST_RUNS = 500_000;
const LONGEST_NAME = 200;

interface Gathering extends Station {
  hasMoved: boolean;
  seconds: Map<string, TimeList>;
}

export async function gatherDetections(file: InputFile, options?: DetectionOptions): Promise<DetectionLog> {
  const stations = new Map<string, Gathering>();
  const [serialFor, tagFor, stationFor] = [serialOf, tagCode, String].map((spell) =>
    spelledOnce(file, spell),
  );
  let [detections, runs] = [0, 0];

  function take({ time, tag, receiver, station, position }: Detection): void {
    const where = { serial: serialFor(receiver ?? station ?? 'unnamed'), station: stationFor(station ?? '') };
    const key = `${where.serial}\n${where.station}`;
    const log = stations.get(key) ?? { ...where, position, hasMoved: false, seconds: new Map() };
    stations.set(key, log);
    log.position ??= position;
    if (position && log.position && isFar(position, log.position)) log.hasMoved = true;

    let seconds = log.seconds.get(tagFor(tag));
    if (!seconds) {
      log.seconds.set(tagFor(tag), (seconds = new TimeList()));
      runs += 1;
    }
    seconds.add(time / 1000);
    if (++detections > MOST_DETECTIONS) throw overLimit(file, count(MOST_DETECTIONS, 'detection'));
    if (runs > MOST_RUNS) throw overLimit(file, `${count(MOST_RUNS, 'pair')} of tag and receiver`);
  }

  const report = await readDetections(file, take, options);
  const moved = [...stations.values()].filter(({ hasMoved }) => hasMoved);
  const warnings = [...report.warnings, ...movedWarnings(moved)];
  return logOf({ ...report, name: file.name, detections, warnings }, sorted(stations.values()));
}

/** One at a time, so that no more than one is held twice. */
function* sorted(stations: Iterable<Gathering>): Generator<Station & { runs: Run[] }> {
  for (const { serial, station, position, seconds } of stations) {
    yield {
      serial,
      station,
      position,
      runs: [...seconds].map(([tag, list]) => ({ tag, times: list.times() })),
    };
    seconds.clear();
  }
}

/** A cell is a slice of its block of text and would keep all of that in memory, so what is kept is a copy. */
function spelledOnce(file: InputFile, spell: (written: string) => string): typeof spell {
  const known = new Map<string, string>();
  return (written) => {
    const spelled = known.get(written);
    if (spelled !== undefined) return spelled;
    if (written.length > LONGEST_NAME) {
      throw new InputError(
        `${file.name}: "${written.slice(0, 40)}…" is too long for a tag, a receiver or a station. Check the file's columns.`,
      );
    }
    const copy = Buffer.from(written).toString();
    known.set(copy, spell(copy));
    return spell(copy);
  };
}

function overLimit(file: InputFile, limit: string): InputError {
  return new InputError(`${file.name} holds more than ${limit}. Export it in parts, a year at a time.`);
}
