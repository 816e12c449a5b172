// Measures the bias of each model and the coverage of its 95% intervals, as a Markdown table.
// Usage: npx tsx scripts/estimation/coverage.ts [studies]
import { isInputError } from '@/lib/errors';
import { estimate } from '@/lib/estimation/estimate';
import type { AnyResult } from '@/lib/estimation/result';
import { simulateStudy } from '@/lib/estimation/validation/population';
import { SCENARIOS, type Scenario, type Truth } from '@/lib/estimation/validation/scenarios';
import { Random } from '@/lib/numerics/random';
import { range, sum } from '@/lib/numerics/sum';

const STUDIES = Number(process.argv[2] ?? 1000);

function fitStudy({ population, candidate, options }: Scenario, random: Random): AnyResult['estimates'] {
  try {
    return estimate({ data: simulateStudy(random, population), candidate, options }).estimates;
  } catch (error) {
    if (isInputError(error)) return [];
    throw error;
  }
}

function summarise(fits: AnyResult['estimates'][], { parameter, group, occasion, value }: Truth): string[] {
  const rows = fits
    .flat()
    .filter((row) => row.parameter === parameter && row.group === group && row.occasion === occasion);
  const estimates = rows.flatMap(({ estimate }) => estimate ?? []);
  const bounded = rows.filter(({ lower }) => lower !== null);
  const covering = bounded.filter(
    ({ lower, upper }) => Number(lower) <= value && value <= (upper ?? Infinity),
  );
  const bias = sum(estimates, (estimate) => estimate / value - 1) / estimates.length;
  return [
    [parameter, group, occasion].filter(Boolean).join(' '),
    String(value),
    `${bias > 0 ? '+' : ''}${(100 * bias).toFixed(1)}%`,
    `${((100 * covering.length) / bounded.length).toFixed(1)}%`,
    String(fits.length - bounded.length),
  ];
}

function printRow(cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

const header = ['Model', 'Parameter', 'Truth', 'Bias', 'Coverage', 'No interval'];
printRow(header);
printRow(header.map(() => '---'));
for (const scenario of SCENARIOS) {
  const random = new Random(1);
  const fits = range(1, STUDIES).map(() => fitStudy(scenario, random));
  for (const truth of scenario.truths) printRow([scenario.name, ...summarise(fits, truth)]);
}
