import { expect, it } from 'vitest';
import { withLinked } from './linked';

const links = ['a1', 'b1', 'b2', 'c2', 'c3', 'd4'].map(([photoId, encounterId]) => ({
  photoId,
  encounterId,
}));
const linked = (photos, encounters) => {
  const { photoIds, encounterIds } = withLinked(
    { photoIds: [...photos], encounterIds: [...encounters] },
    links,
  );
  return [photoIds.sort().join(''), encounterIds.sort().join('')];
};

it('follows photos of two animals from encounter to encounter, and no further', () => {
  expect(linked('a', '')).toEqual(['abc', '123']);
  expect(linked('', '3')).toEqual(['abc', '123']);
  expect(linked('d', '')).toEqual(['d', '4']);
});

it('keeps a photo that is in no encounter, and an encounter that has no photo', () => {
  expect(linked('x', '9')).toEqual(['x', '9']);
});
