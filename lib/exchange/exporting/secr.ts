import { InputError } from '@/lib/errors';
import { secrFiles } from './spatial';
import { withholdsAnything } from '@/lib/analysis/sharing/disclosure';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import type { Order, Written } from './types';

export async function exportSecr({ study, rules, disclosure }: Order): Promise<Written> {
  if (withholdsAnything(disclosure))
    throw new InputError(
      'A spatial model needs exact positions, so its files cannot be coarsened. Export them as they are, and share them with care.',
    );
  const { files, warnings } = await secrFiles(study, rules);
  return {
    files,
    notices: ['Positions are exact, as a spatial model needs them.'],
    warnings: warnings.filter((warning) => warning !== SIMULATED),
  };
}
