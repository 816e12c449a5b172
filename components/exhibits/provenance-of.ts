import type { Member } from '@/lib/catalogue/members';
import { ONE_REVIEWER } from '@/lib/histories/warnings';
import type { Provenance } from './provenance';

export function provenanceOf({ study }: Member, warnings: readonly string[]): Provenance {
  return {
    subject: study.name,
    simulated: study.simulation !== null,
    cautions: warnings.filter((warning) => warning.startsWith(ONE_REVIEWER)),
  };
}
