import { expect, it } from 'vitest';
import { shiftedBy, toZone } from './wall-clock';

it.each([
  ['2024-09-14T03:00:00', 'UTC', 'America/Los_Angeles', '2024-09-13T20:00:00'],
  ['2024-01-14T23:30:00', 'Europe/London', 'Pacific/Auckland', '2024-01-15T12:30:00'],
  // Two hours after California's clocks went forward.
  ['2024-03-10T05:00:00', 'America/Los_Angeles', 'UTC', '2024-03-10T12:00:00'],
])('%s in %s is, in %s, %s', (time, from, to, expected) => {
  expect(toZone(time, from, to)).toBe(expected);
});

it('shifts across a leap day', () => {
  expect(shiftedBy('2024-02-28T23:59:59', 86_401)).toBe('2024-03-01T00:00:00');
});
