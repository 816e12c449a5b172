/** Whether a tag changes an animal's coming and going, from the open spatial model (Winton et al. 2023). */
import type { CatalogueInput } from '../data/input';
import { CLEAR_GAIN, doubts, notes, supports, type Evidence, type Finding } from './finding';

type Effect = NonNullable<CatalogueInput['tagEffect']>;

const ODDS_OF: Partial<Record<string, string>> = { 'phi.tag': 'staying', 'return.tag': 'coming back' };

/** An offset on the logit scale is the logarithm of a ratio of odds. */
function oddsText({ parameter, estimate, lower, upper }: Effect['offsets'][number]): string {
  const times = (offset: number): string => Math.exp(offset).toFixed(2);
  if (lower === null || upper === null) return `Its effect on ${ODDS_OF[parameter]} could not be estimated.`;
  return `It multiplies the odds of ${ODDS_OF[parameter]} by ${times(estimate)} (95% interval ${times(lower)} to ${times(upper)}).`;
}

export function tagging({ input }: Pick<Evidence, 'input'>): Finding[] {
  if (input.kind === 'file') return [];
  if (!input.tagEffect) {
    const untested = notes('No spatial model has been fitted with and without an effect of tagging.');
    return input.tags ? [{ ...untested, link: { text: 'Analyses', path: ['analyses'] } }] : [];
  }
  const { computationId, deltaAic, offsets } = input.tagEffect;
  const odds = offsets.map(oddsText).join(' ');
  const finding =
    deltaAic > CLEAR_GAIN
      ? doubts(`An effect of tagging improves the spatial model by ${deltaAic.toFixed(1)} in AICc. ${odds}`)
      : supports(
          `An effect of tagging does not clearly improve the spatial model (ΔAICc ${(-deltaAic).toFixed(1)}). ${odds}`,
        );
  return [{ ...finding, link: { text: 'That model', path: ['analyses', computationId] } }];
}
