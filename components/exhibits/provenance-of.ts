import type { Member } from '@/lib/catalogue/access/members';
import type { Provenance } from '@/lib/exhibits/cells';
import { ONE_REVIEWER } from '@/lib/histories/warnings';

export function provenanceOf({ study }: Member, warnings: readonly string[]): Provenance {
  return {
    subject: study.name,
    simulated: study.simulation !== null,
    cautions: warnings.filter((warning) => warning.startsWith(ONE_REVIEWER)),
  };
}
