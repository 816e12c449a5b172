/** A finished analysis keeps its numbers. Where an earlier Finmark's method gave them, it says what has been corrected. */
import { takes } from '@/lib/estimation/models';
import type { Plan } from '../design/plan';
import type { Result } from './run';

export function withCorrections(result: Result, plan: Plan): Result {
  const { comparison, answer, size } = result;
  // Every result since the corrections records this choice.
  if (comparison.dropsUninformative !== undefined) return result;
  const faults = [
    answer.recognisable.length > 0 && 'its interval for all animals may be too narrow',
    answer.rows.some(
      ({ parameter, occasion, group, lower }) =>
        /^N/.test(parameter) && !occasion && !group && (lower ?? Infinity) < size.animals,
    ) && `its lower limit lies below the ${size.animals} animals that were identified`,
    comparison.ranking.some(({ setAside }) => setAside === 'uninformative') &&
      'it gave no weight to some models, which can hide real doubt',
    takes(plan.candidates, 'formulas') &&
      comparison.attempts.some((one) => 'result' in one && one.result.estimates.some(({ flaw }) => flaw)) &&
      'on sparse data its search could miss the best fit',
  ].filter((fault) => fault !== false);
  if (faults.length === 0) return result;
  const warning = `An earlier Finmark computed this, and ${faults.join('; ')}. Run it again before you quote it.`;
  return { ...result, warnings: [warning, ...result.warnings] };
}
