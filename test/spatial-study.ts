// The files of a simulated study in open ocean south of Fiji, whose transect crosses the 180° meridian.
import { Random } from '@/lib/numerics/random';
import { range } from '@/lib/numerics/sum';
import { gpxOf, segmentFrom } from '@/lib/geography/testing';

const ORIGIN = [180, -26];
const MONTHS = ['06', '07', '08', '09', '10'];
const DAYS = ['03', '07', '11', '15', '19', '23'];
/** Kilometres east. The boat passes one every 10 minutes from 10:00 UTC. */
const STATIONS = range(0, 8).map((step) => 2 * step - 8);

export const SIGMA_METRES = 2000;
export const STAYING = 0.7;

export function spatialStudyFiles() {
  const random = new Random(3);
  // A kilometre east, so that each meeting between two stations is in the middle of a 2 km cell.
  const transect = STATIONS.map((east) => [0.99 * east + 1, 0]);
  const dates = MONTHS.flatMap((month) => DAYS.map((day) => `2024-${month}-${day}`));
  const gpx = gpxOf(...dates.map((date) => segmentFrom(ORIGIN, `${date}T10:00:00Z`, transect)));

  const [sightings, tags, detections] = [[], [], []];
  for (const animal of range(1, 160)) {
    const [x, y] = [random.uniform(-16, 16), random.uniform(-8, 8)];
    let [isPresent, tag] = [true, null];
    for (const month of MONTHS.slice(random.chance(0.5) ? 0 : random.integer(1, 4))) {
      const heardAt = isPresent ? 'VR2W-101,Reef' : 'VR2W-202,Far bank';
      for (const minute of tag ? ['10', '15'] : [])
        detections.push(`2024-${month}-05 03:${minute}:00,${heardAt},${tag}`);
      for (const day of isPresent ? DAYS : []) {
        for (const [step, east] of STATIONS.slice(0, -1).entries()) {
          const squared = ((east + 1 - x) ** 2 + y ** 2) * 1e6;
          if (!random.chance(0.25 * Math.exp(-squared / (2 * SIGMA_METRES ** 2)))) continue;
          const time = new Date(Date.UTC(2024, 0, 1, 10, 10 * step + 5)).toISOString().slice(11, 16);
          sightings.push(`S-${animal},2024-${month}-${day},${time}`);
          if (!tag && random.chance(0.1))
            tags.push(`S-${animal},${(tag = `A69-9001-${animal}`)},2024-${month}-${day}`);
        }
      }
      isPresent = random.chance(isPresent ? STAYING : 0.3);
    }
  }
  const csv = (header, rows) => [header, ...rows, ''].join('\n');
  return {
    'tracks.gpx': gpx,
    'sightings.csv': csv('individual,date,time', sightings),
    'tags.csv': csv('individual,tag,tagged on', tags),
    'detections.csv': csv('Date and Time (UTC),Receiver,Station Name,Transmitter', detections.sort()),
  };
}
