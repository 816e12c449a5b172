import { expect, it } from 'vitest';
import { parseChoice, parseNumber } from './cell';

it('reads a decimal with a point or a comma', () => {
  expect(['14.5', '14,5', '−1.125'].map((text) => parseNumber(text, [-2, 40], 'decimal'))).toEqual([
    14.5, 14.5, -1.125,
  ]);
});

it.each([
  ['warm', 'decimal', 'is not a number'],
  ['41', 'decimal', 'is not from -2 to 40'],
  ['2.5', 'whole', 'is not a whole number'],
  ['1,000', 'whole', 'is not a whole number'],
])('does not take %s as %s', (text, kind, message) => {
  expect(() => parseNumber(text, [-2, 40], kind)).toThrow(message);
});

it('reads a choice however it is spaced, and lists the choices otherwise', () => {
  expect(parseChoice('a - 2', ['A1', 'A2'], 'grade')).toBe('A2');
  expect(() => parseChoice('D', ['A1', 'A2'], 'grade')).toThrow('is not one of the grades A1, A2');
});
