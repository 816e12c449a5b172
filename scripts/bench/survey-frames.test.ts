import { expect, it } from 'vitest';
import { decodePhoto } from '@/lib/formats/photo/decode';
import { tracingNetworks } from '@/lib/platform/threads/networks';
import { locateFins } from '@/lib/vision/tracing/locate';
import { croppedPhoto } from './photos';
import { isAt, surveyFrame } from './survey-frames';

// A bird, flukes, a small fin, and fins that touch: each has fooled the finder.
it.each([
  ['onlyABird', 4],
  ['diving', 3],
  ['small', 3],
  ['abreast', 8],
  ['abreast', 15],
])('finds the fins and nothing else in the scene %s %i', async (kind, number) => {
  const { jpeg, fins } = await surveyFrame(kind, number);
  const found = locateFins((await tracingNetworks()).finder, await decodePhoto(jpeg, kind));
  const owners = found.map(({ points, tipIndex }) => fins.find((fin) => isAt(fin, points[tipIndex])));
  expect(owners).not.toContain(undefined);
  expect(owners).toEqual(expect.arrayContaining(fins.filter(({ isPlain }) => isPlain)));
});

it.each([20, 214])(
  'finds the narrow fin of animal %i in a crop, though little lies around it',
  async (animal) => {
    const image = await decodePhoto(await croppedPhoto(animal, 1), 'crop');
    expect(locateFins((await tracingNetworks()).finder, image)).toHaveLength(1);
  },
);
