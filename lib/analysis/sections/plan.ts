/** What the planner found, in one sentence. */
import type { ModelPerformance } from '@/lib/estimation/validation/experiment';
import { listed } from '@/lib/estimation/wording';
import { TERMS } from '../spatial/reading';

/** The most telling first. */
const JUDGED = ['Nsuper', 'N', 'phi', 'return'];

export function cvOf({ parameters }: ModelPerformance, name: string): number | null {
  return parameters.find(({ parameter }) => parameter === name)?.cv ?? null;
}

/** The parameters that at least one plan can estimate. */
export function measuredIn(scenarios: ModelPerformance[]): string[] {
  return JUDGED.filter((name) => scenarios.some((plan) => cvOf(plan, name) !== null));
}

export function planSentence(scenarios: ModelPerformance[]): string {
  const name = measuredIn(scenarios).at(0);
  if (!name) return 'None of these plans gives enough resightings for an estimate.';
  const spelt = (plan: ModelPerformance): string => {
    const cv = cvOf(plan, name);
    return cv === null ? 'too large to measure' : `${(100 * cv).toFixed(cv < 0.1 ? 1 : 0)}%`;
  };
  const [now, ...plans] = scenarios;
  const changes = plans.map((plan) => `${spelt(plan)} with ${plan.label.toLowerCase()}`);
  const asItIs = `The standard error of the ${TERMS[name].name.toLowerCase()} is typically ${spelt(now)} of the estimate.`;
  return changes.length > 0 ? `${asItIs} It would be ${listed(changes)}.` : asItIs;
}
