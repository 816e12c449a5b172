import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formatOccasionRule, occasionOf, parseOccasionRule } from './occasions';

const labelOf = (date, rule) => occasionOf(date, parseOccasionRule(rule))?.label ?? null;

it.each([
  ['2021-07-31', 'season:8-2', null],
  ['2021-08-01', 'season:8-2', '2021'],
  ['2024-02-29', 'season:8-2', '2023'],
  ['2022-03-01', 'season:8-2', null],
  ['2022-06-30', 'season:5-9', '2022'],
  ['2022-06-30', 'season:7-6', '2021'],
  ['2023-01-01', 'week', '2022-12-26'],
  ['2023-01-02', 'week', '2023-01-02'],
  ['1969-12-28', 'week', '1969-12-22'],
  ['2023-12-31', 'month', '2023-12'],
])('puts %s by %s into %s', (date, rule, label) => {
  expect(labelOf(date, rule)).toBe(label);
});

it.each(['', 'season', 'season:0-2', 'season:8-13', 'fortnight'])('refuses the rule "%s"', (text) => {
  expect(() => parseOccasionRule(text)).toThrow('is not an occasion rule');
});

it('never puts a later date into an earlier occasion, and gives each occasion one name', () => {
  const month = fc.integer({ min: 1, max: 12 });
  const rules = fc.oneof(
    fc.constantFrom('day', 'week', 'month', 'year'),
    fc.tuple(month, month).map(([a, b]) => `season:${a}-${b}`),
  );
  const dateAt = (day) => new Date(day * 86_400_000).toISOString().slice(0, 10);
  const property = fc.property(
    rules,
    fc.integer({ min: -9000, max: 30_000 }),
    fc.nat(400),
    (text, day, gap) => {
      const rule = parseOccasionRule(text);
      expect(formatOccasionRule(rule)).toBe(text);
      const [earlier, later] = [day, day + gap].map((one) => occasionOf(dateAt(one), rule));
      fc.pre(earlier !== null && later !== null);
      expect(later.index).toBeGreaterThanOrEqual(earlier.index);
      expect(later.label === earlier.label).toBe(later.index === earlier.index);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
