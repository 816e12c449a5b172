import type { ReactNode } from 'react';

/** Tables and plots, two abreast where there is room. */
export function Pair({ children }: { children: ReactNode }) {
  return <div className="grid grid-cols-1 items-start gap-x-6 gap-y-4 md:grid-cols-2">{children}</div>;
}
