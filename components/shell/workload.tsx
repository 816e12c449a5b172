'use client';

import { createContext, use, useEffect, useState, type ReactNode } from 'react';
import type { Workload } from '@/lib/catalogue/study/workload';

const POLL_MS = 3000;

const WorkloadContext = createContext<Workload | null>(null);

interface Props {
  studyId: string;
  /** The server's last count. Guests have none. */
  rendered: Workload | null;
  children: ReactNode;
}

/** Keeps the count current while colleagues and background jobs change it. */
export function WorkloadProvider({ studyId, rendered, children }: Props) {
  const [polled, setPolled] = useState<{ since: Props['rendered']; workload: Workload }>();
  useEffect(() => {
    async function poll(): Promise<void> {
      if (!rendered || document.hidden) return;
      const response = await fetch(`/api/studies/${studyId}/workload`);
      if (response.ok) setPolled({ since: rendered, workload: (await response.json()) as Workload });
    }
    // A missed count is made up for by the next.
    const timer = setInterval(() => void poll().catch(() => undefined), POLL_MS);
    return () => clearInterval(timer);
  }, [studyId, rendered]);
  return (
    <WorkloadContext value={polled?.since === rendered ? polled.workload : rendered}>
      {children}
    </WorkloadContext>
  );
}

/** Tells how much waits at a step of the work. */
export function useWaiting(): (step?: keyof Workload) => number {
  const workload = use(WorkloadContext);
  return (step) => (step && workload ? workload[step] : 0);
}
