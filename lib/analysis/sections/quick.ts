/** What the quick estimate says. */
import { overall } from '@/lib/estimation/result';
import { intervalText } from '@/lib/estimation/wording';
import type { Section } from '@/lib/exhibits/section';
import type { Histories } from '@/lib/histories/build';
import { whole } from '@/lib/wording';
import type { StudyAbundance } from '../abundance';
import { sortCautions, type Cautions } from '../cautions';
import { cautionBlocks } from './cautions';

interface QuickAnswer {
  sentence: string;
  cautions: Cautions;
  /** Of its estimator. */
  warnings: string[];
}

const CLOSURE =
  'The quick estimate assumes that no animal was born, died, arrived or left, and that all are equally easy to photograph. Turnover makes it too high; animals that are seen more easily than others make it too low. A full analysis can allow for turnover.';

const FIRST_LOOK =
  'Any number in the interval fits your sightings, so always quote it too. This is the Bayesian estimate, a first look that holds only if the assumptions below do. For a paper, start a full analysis.';

/** One figure, for a reader who cannot choose among four. */
export function quickAnswer(histories: Histories, { outcomes }: StudyAbundance): QuickAnswer | null {
  const leader = outcomes.at(0);
  if (!leader || 'refusal' in leader) return null;
  const { estimates, warnings } = leader.result;
  const total = overall(estimates, 'Ntotal');
  const row = total ?? overall(estimates, 'N');
  if (!row) return null;
  const figure = `${whole(row.estimate)} ${total ? 'animals' : 'recognisable animals'}`;
  return {
    sentence: `About ${figure} (95% interval ${intervalText(row)}), of which you have identified ${whole(histories.animals.length)}.`,
    cautions: sortCautions([CLOSURE, ...histories.warnings, ...warnings], ['N']),
    warnings,
  };
}

export const quickSection = ({ sentence, cautions }: QuickAnswer): Section => ({
  blocks: [{ answer: sentence }, ...cautionBlocks(cautions), { text: FIRST_LOOK, isAside: true }],
});
