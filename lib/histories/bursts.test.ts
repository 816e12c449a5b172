import { expect, it } from 'vitest';
import { splitIntoBursts } from './bursts';

const shot = (name, time, isMainFin = true) => ({ name, takenAt: time && `2024-09-14T${time}`, isMainFin });
const names = (shots, gap) =>
  splitIntoBursts(shots, gap).map((burst) => burst.map(({ name }) => name).join(''));

it('splits at pauses longer than the gap, in time order', () => {
  const shots = [shot('c', '10:04:00'), shot('a', '10:00:00'), shot('b', '10:02:00'), shot('d', '10:06:01')];
  expect(names(shots, 2)).toEqual(['abc', 'd']);
  expect(names(shots, 1)).toEqual(['a', 'b', 'c', 'd']);
});

it('leaves a photo without a time, and a second fin of a photo, alone', () => {
  const shots = [
    shot('x', null),
    shot('y', null),
    shot('a', '10:00:00'),
    shot('A', '10:00:00', false),
    shot('b', '10:00:05'),
  ];
  expect(names(shots, 2)).toEqual(['ab', 'A', 'x', 'y']);
});
