import type { EncounterView, EncounterStatus } from '@/lib/catalogue/encounters/views';
import { spellDateTime } from '@/lib/wording';

export const SEX_NAMES = { M: 'male', F: 'female', conflict: 'recorded as both sexes' };

export const STAGE_NAMES: Record<EncounterStatus, string> = {
  'to-match': 'To match',
  'in-review': 'In review',
  linked: 'Linked',
  identified: 'Identified',
  unmarked: 'Grade C',
};

export function factsOf(encounter: EncounterView): string {
  const { site, sex, lengthMetres, grade, tags } = encounter;
  const facts = [
    spellDateTime(encounter),
    site,
    sex && SEX_NAMES[sex],
    lengthMetres && `${lengthMetres} m`,
    grade,
    tags,
  ];
  return facts.filter(Boolean).join(' · ');
}
