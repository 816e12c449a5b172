import { expect, it } from 'vitest';
import { pairFins } from './pairing';

const traceAt = (x) => ({
  tip: [x, 0],
  trailingEdge: [
    [x, 0],
    [x, 100],
  ],
});
const seenAt = (...places) => places.map((x) => ({ x, trace: traceAt(x) }));
const placesOf = ({ partners, unpaired }) => [
  partners.map((fin) => fin?.x ?? null),
  unpaired.map(({ x }) => x),
];

it('keeps each known fin with its own outline when the order changes', () => {
  expect(placesOf(pairFins([traceAt(100), traceAt(500)], seenAt(505, 900, 98)))).toEqual([[98, 505], [900]]);
});

it('does not hand a lost fin another animal’s outline', () => {
  expect(placesOf(pairFins([traceAt(100)], seenAt(500)))).toEqual([[null], [500]]);
});

it('gives an untraced fin the first outline that nobody claims', () => {
  expect(placesOf(pairFins([null, traceAt(100)], seenAt(100, 500)))).toEqual([[500, 100], []]);
});
