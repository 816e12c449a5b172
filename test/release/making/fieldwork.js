// The files of five simulated seasons on one transect in open water.
import { exportsNamed } from './code.js';

const { Random, gpxOf, segmentFrom } = await exportsNamed('Random gpxOf segmentFrom');

export const YEARS = [2020, 2021, 2022, 2023, 2024];
const DAYS = ['09-03', '09-11', '09-19'];
/** Kilometres east. The boat passes one every 10 minutes from 10:00, which is 17:00 UTC. */
const STATIONS = [-5, -3, -1, 1, 3, 5, 7];
const SIGMA_KM = 2;

export const trackOn = (...dates) =>
  gpxOf(
    ...dates.map((date) =>
      segmentFrom(
        [-124, 37],
        `${date}T17:00:00Z`,
        STATIONS.map((east) => [0.99 * east, 0]),
      ),
    ),
  );

const csv = (header, rows) => [header, ...rows, ''].join('\n');
export const detectionsOf = (rows) => csv('Date and Time (UTC),Receiver,Station Name,Transmitter', rows);

export function fieldworkFiles() {
  const random = new Random(3);
  const [sightings, tags, detections] = [[], [], []];
  for (let animal = 1; animal <= 70; animal++) {
    const [x, y] = [random.uniform(-9, 11), random.uniform(-5, 5)];
    const [sex, length] = [random.pick(['F', 'M']), random.uniform(2.6, 5).toFixed(1)];
    let [isPresent, tag] = [true, null];
    for (const year of YEARS.slice(random.chance(0.6) ? 0 : random.integer(1, 3))) {
      const receiver = isPresent ? 'VR2W-101,Reef' : 'VR2W-202,Far bank';
      for (const minute of tag ? [10, 15] : [])
        detections.push(`${year}-09-05 03:${minute}:00,${receiver},${tag}`);
      for (const day of isPresent ? DAYS : []) {
        const step = STATIONS.slice(1).findIndex((east) =>
          random.chance(0.3 * Math.exp(-((east - 1 - x) ** 2 + y ** 2) / (2 * SIGMA_KM ** 2))),
        );
        if (step < 0) continue;
        const seen = [`S-${animal}`, `${year}-${day}`, `10:${step}5`, step < 3 ? 'West bank' : 'East bank'];
        sightings.push(
          [...seen, random.chance(0.5) ? sex : '', length, random.chance(0.1) ? 'At the bait' : ''].join(),
        );
        if (!tag && random.chance(0.2))
          tags.push(`S-${animal},${(tag = `A69-9001-${animal}`)},${year}-${day}`);
      }
      isPresent = random.chance(isPresent ? 0.75 : 0.2);
    }
  }
  return {
    'tracks.gpx': trackOn(...YEARS.flatMap((year) => DAYS.map((day) => `${year}-${day}`))),
    'sightings.csv': csv('individual,date,time,site,sex,length,Logbook', sightings),
    'tags.csv': csv('individual,tag,tagged on', tags),
    'detections.csv': detectionsOf(detections.sort()),
  };
}

/** Histories of two groups over six occasions, for MARK. */
export function historiesFile() {
  const random = new Random(5);
  const rows = Array.from({ length: 60 }, (_, animal) => {
    let isAlive = true;
    const history = Array.from({ length: 6 }, (_, occasion) => {
      if (occasion < animal % 3) return 0;
      const isSeen = isAlive && random.chance(0.55);
      isAlive &&= random.chance(0.85);
      return Number(isSeen);
    }).join('');
    return history.includes('1') ? `${history} ${animal % 2 ? '1 0' : '0 1'};\n` : '';
  });
  return rows.join('');
}
