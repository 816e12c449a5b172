'use client';

import { createContext, useContext, type ReactNode } from 'react';
import type { Provenance } from '@/lib/exhibits/cells';

const Context = createContext<Provenance>({ subject: 'Finmark', simulated: false, cautions: [] });

export const useProvenance = (): Provenance => useContext(Context);

export function ProvenanceProvider({ children, ...provenance }: Provenance & { children: ReactNode }) {
  return <Context value={provenance}>{children}</Context>;
}
