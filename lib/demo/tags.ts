/** Acoustic tags for the demo: heard at a site around each sighting there, and far to the south in spring. */
import { groupBy } from '@/lib/collections';
import type { Position } from '@/lib/formats/cells/coordinate';
import { logOf } from '@/lib/formats/detections/log';
import { timesOf } from '@/lib/histories/telemetry/times';
import { Random } from '@/lib/numerics/random';
import { range, sum } from '@/lib/numerics/sum';
import type { Encounter } from '@/lib/platform/database/generated/client';
import type { Change } from '@/lib/catalogue/change';
import { kept } from '@/lib/catalogue/kept';
import { addDeployment } from '@/lib/catalogue/telemetry/deployments';
import { storeDetections } from '@/lib/catalogue/telemetry/detections';
import { DEMO_PLAN } from './plan';

const DAY = 86_400;
const CODE_SPACE = 'A69-9001';
const TAG_NOTE = /^Acoustic (\d+)$/;
const BATTERY_DAYS: [number, number] = [500, 1400];
/** Another team's animal, which passes through. */
const STRANGER = `${CODE_SPACE}-58213`;

const ELSEWHERE = new Map<string, Position>([
  ['South Cape', { latitude: 36.3, longitude: -121.95 }],
  ['Far Island', { latitude: 34.1, longitude: -120.45 }],
]);

interface Visit {
  tag: string;
  station: string;
  at: number;
  detections: number;
}

const secondOf = ({ date, time }: Pick<Encounter, 'date' | 'time'>): number =>
  Date.parse(`${date}T${time ?? '12:00:00'}Z`) / 1000;

function sitePositions(encounters: Encounter[]): Map<string, Position> {
  const placed = encounters.filter(({ site, latitude }) => site !== null && latitude !== null);
  return new Map(
    [...groupBy(placed, ({ site }) => site ?? '')].map(([site, here]) => {
      const mean = (axis: keyof Position): number =>
        Number((sum(here, (encounter) => encounter[axis] ?? 0) / here.length).toFixed(4));
      return [site, { latitude: mean('latitude'), longitude: mean('longitude') }];
    }),
  );
}

/** The simulated population is closed, so in every season the animal comes back. A few detections are false. */
function visitsOf(tag: string, sightings: Encounter[], random: Random): Visit[] {
  const tagged = secondOf(sightings[0]);
  const silent = Math.max(tagged + DAY * random.integer(...BATTERY_DAYS), ...sightings.map(secondOf));
  const [sites, far] = [sightings.map(({ site }) => site ?? ''), [...ELSEWHERE.keys()]];
  const visit = (station: string, at: number): Visit => ({
    tag,
    station,
    at,
    detections: random.integer(2, 12),
  });
  const stay = (stations: string[], from: string, days: number, visits: number): Visit[] =>
    range(1, visits).map(() =>
      visit(random.pick(stations), secondOf({ date: from, time: null }) + random.integer(0, days * DAY)),
    );
  return [
    ...sightings.map((sighting) => visit(sighting.site ?? '', secondOf(sighting))),
    ...DEMO_PLAN.seasons.flatMap((year) => [
      ...stay(sites, `${year}-08-20`, 150, random.integer(8, 30)),
      ...stay(far, `${year + 1}-03-15`, 100, random.integer(0, 10)),
      ...stay(sites, `${year + 1}-03-01`, 140, random.integer(0, 1)).map((one) => ({
        ...one,
        detections: 1,
      })),
    ]),
  ].filter(({ at }) => at >= tagged && at <= silent);
}

export async function addTags(change: Change): Promise<void> {
  const { tx, actor } = change;
  const random = new Random(DEMO_PLAN.seed);
  const encounters = await tx.encounter.findMany({
    where: kept(actor.studyId),
    include: { individual: true },
    orderBy: [{ date: 'asc' }, { number: 'asc' }],
  });
  const sites = sitePositions(encounters);
  const noted = encounters.filter(({ individual, tags }) => individual && TAG_NOTE.test(tags ?? ''));

  const visits: Visit[] = [];
  for (const [note, [first]] of groupBy(noted, ({ tags }) => tags ?? '')) {
    const tag = note.replace(TAG_NOTE, `${CODE_SPACE}-$1`);
    await addDeployment(change, {
      individual: first.individual?.code ?? '',
      tag,
      taggedOn: first.date,
      endedOn: null,
    });
    const own = encounters.filter(
      ({ individualId, date }) => individualId === first.individualId && date >= first.date,
    );
    visits.push(...visitsOf(tag, own, random));
  }
  visits.push(...visits.slice(0, 1).map((visit) => ({ ...visit, tag: STRANGER })));

  const stations = [...sites, ...ELSEWHERE].map(([station, position], index) => {
    const here = visits.filter((visit) => visit.station === station);
    const runs = [...groupBy(here, ({ tag }) => tag)].map(([tag, own]) => {
      const pings = own.flatMap(({ at, detections }) =>
        range(0, detections - 1).map((ping) => at + 90 * ping),
      );
      return { tag, times: timesOf(pings) };
    });
    return { serial: String(100_101 + index), station, position, runs };
  });
  const rows = sum(stations, ({ runs }) => sum(runs, ({ times }) => times.length));
  const report = { rows, detections: rows, faulty: 0, problems: [], warnings: [] };
  await storeDetections(change, logOf({ ...report, name: 'simulated-detections.csv' }, stations));
  await tx.receiver.updateMany({ where: { studyId: actor.studyId }, data: { inArray: true } });
  await tx.receiver.updateMany({
    where: { studyId: actor.studyId, station: { in: [...ELSEWHERE.keys()] } },
    data: { inArray: false },
  });
}
