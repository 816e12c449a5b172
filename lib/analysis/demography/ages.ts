import { parseLifeHistory } from '@/lib/catalogue/study/life-history';
import { InputError } from '@/lib/errors';
import { allAges, type AllAges } from '@/lib/estimation/demography/all-ages';
import { withAgesTimes, type LifeHistory } from '@/lib/estimation/demography/life-table';
import type { Basis } from './basis';

export interface Ages extends AllAges {
  /** With the variations applied. */
  life: LifeHistory;
}

/** `fields` are a life history and the paper's two variations, `earlyRisk` and `older`, each on or empty. */
export function agesOf({ N, lengths }: Basis, fields: Partial<Record<string, unknown>>): Ages {
  const life = withAgesTimes(parseLifeHistory(fields), fields.older ? 2 : 1);
  if (lengths.length === 0)
    throw new InputError('None of these animals has a length. Enter lengths on their encounters first.');
  return { ...allAges(N, lengths, life, fields.earlyRisk ? 2 : 1), life };
}
