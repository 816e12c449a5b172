// From tracks to a spatial model's data, for a few seasons of trips and for ten times that.
import { Random } from '@/lib/numerics/random';
import { range } from '@/lib/numerics/sum';
import { worldCoast } from '@/lib/platform/coastline';
import { zigzag, type Waters } from '@/lib/simulation/boat';
import { locator, type Segment } from '@/lib/geography/fixes';
import { laySpace, type MapInput } from '@/lib/geography/spatial-data';
import { USUAL_LAYOUT } from '@/lib/geography/layout';
import { packTrack } from '@/lib/geography/packed-track';
import { cpuSeconds, table } from './report';

const OFF_CAPE_COD: Waters = { west: -69.92, south: 41.5, east: -69.7, north: 42.1 };
const HOURS = 8;
const SECONDS_BETWEEN_FIXES = 10;
const ENCOUNTERS_A_TRIP = 10;

function logged(track: Segment, start: number): Segment {
  const locate = locator([track]);
  return range(0, (3600 * HOURS) / SECONDS_BETWEEN_FIXES).map((step) => {
    const time = start + 1000 * SECONDS_BETWEEN_FIXES * step;
    const [longitude, latitude] = locate(time) ?? [NaN, NaN];
    return { longitude, latitude, time };
  });
}

function fieldworkOf(size: number): MapInput {
  const random = new Random(1);
  const trips = range(1, size).map((day) => {
    const start = Date.UTC(2015, 0, 3 * day, 13);
    const date = new Date(start).toISOString().slice(0, 10);
    const track = logged(zigzag(OFF_CAPE_COD, start, HOURS, random), start);
    return { surveyId: date, date, occasion: date.slice(0, 7), tracks: [packTrack([track])] };
  });
  const encounters = trips.flatMap(({ surveyId, date }) =>
    range(1, ENCOUNTERS_A_TRIP).map((number) => ({
      ...{ encounterId: `${date} ${number}`, number, individual: String(random.integer(1, 400)), date },
      ...{
        time: `${random.integer(10, 15)}:${random.integer(10, 59)}:00`,
        position: null,
        surveyIds: [surveyId],
      },
    })),
  );
  const layout = { ...USUAL_LAYOUT, bufferKm: 25 };
  return { layout, timeZone: 'America/New_York', trips, encounters, receivers: [] };
}

const world = await worldCoast();
const rows = [];
for (const size of [100, 1000]) {
  const fieldwork = fieldworkOf(size);
  let [captures, sceneBytes] = [0, 0];
  const seconds = await cpuSeconds(() => {
    const { data, scene } = laySpace(fieldwork, world);
    [captures, sceneBytes] = [data.captures.length, JSON.stringify(scene).length];
  });
  const fixes = size * (1 + (3600 * HOURS) / SECONDS_BETWEEN_FIXES);
  rows.push([size, fixes, captures, seconds.toFixed(1), Math.round(sceneBytes / 1000)].map(String));
}
console.log(table([['trips', 'fixes', 'captures', 'CPU seconds', 'map (kB)'], ...rows]));
