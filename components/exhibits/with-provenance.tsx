import type { ReactNode } from 'react';
import type { Member } from '@/lib/catalogue/access/members';
import { ONE_REVIEWER } from '@/lib/histories/warnings';
import { ProvenanceProvider } from './provenance';

interface Props {
  member: Member;
  warnings?: readonly string[];
  children: ReactNode;
}

/** Tells the tables and plots within it what their downloads have to say about the study. */
export function WithProvenance({ member: { study }, warnings = [], children }: Props) {
  const cautions = warnings.filter((warning) => warning.startsWith(ONE_REVIEWER));
  return (
    <ProvenanceProvider subject={study.name} simulated={study.simulation !== null} cautions={cautions}>
      {children}
    </ProvenanceProvider>
  );
}
