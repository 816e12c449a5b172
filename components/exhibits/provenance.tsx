'use client';

import { createContext, useContext, type ReactNode } from 'react';

/** What a table or a plot has to take along when it leaves the page. */
export interface Provenance {
  /** Begins each file's name. */
  subject: string;
  simulated: boolean;
  /** Warnings that no reader of the file may miss. */
  cautions: string[];
}

const Context = createContext<Provenance>({ subject: 'Finmark', simulated: false, cautions: [] });

export const useProvenance = (): Provenance => useContext(Context);

export function WithProvenance({ children, ...provenance }: Provenance & { children: ReactNode }) {
  return <Context value={provenance}>{children}</Context>;
}
