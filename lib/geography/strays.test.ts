import { expect, it } from 'vitest';
import { strayWarnings } from './strays';

const trip = (day, ...kilometres) => ({
  date: `2024-03-${10 + day}`,
  files: [`day-${day}.gpx`],
  points: kilometres.map((east) => [1000 * east, 0]),
});
const HOME = [1, 2, 3].map((day) => trip(day, 0, 5, 10));

it('names the day and the file of a track that lies, or ends, far from the others', () => {
  expect(strayWarnings([...HOME, trip(4, 300, 305), trip(5, 0, 5, 7005)])).toEqual([
    expect.stringContaining(
      'tracks: 15 Mar 2024 (day-5.gpx), 7,000 km away; 14 Mar 2024 (day-4.gpx), 300 km away.',
    ),
  ]);
  expect(strayWarnings([HOME[0], trip(4, 5000)])).toEqual([expect.stringContaining('day-4.gpx')]);
});

it('says nothing of a longer trip, a long coast, a lone trip, or a trip off the grid', () => {
  const coast = [0, 1, 2, 3, 4].map((day) => trip(day, 200 * day, 200 * day + 50));
  for (const trips of [[...HOME, trip(4, 0, 90)], coast, [trip(1, 0, 500)], [...HOME, trip(4)], []])
    expect(strayWarnings(trips)).toEqual([]);
});
