import type { Candidate, ModelName } from './estimate';
import { isOpenModel } from './likelihood';

const TAKERS = {
  prior: (model) => model === 'bayes',
  formulas: isOpenModel,
  intervals: (model) => isOpenModel(model) || model === 'jolly-seber',
  secondaries: (model) => model === 'robust',
  theta: (model) => !['cjs', 'pradel', 'unknown-sex'].includes(model),
  grouping: (model) => model !== 'unknown-sex',
} satisfies Record<string, (model: ModelName) => boolean>;

export type OptionKind = keyof typeof TAKERS;

/** Whether that kind of option has an effect on any of these models. */
export function takes(candidates: readonly Candidate[], kind: OptionKind): boolean {
  return candidates.some(({ model }) => TAKERS[kind](model));
}
