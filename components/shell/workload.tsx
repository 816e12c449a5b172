import { useEffect, useState } from 'react';
import type { Workload } from '@/lib/catalogue/study/workload';

const POLL_MS = 3000;

/** The server's last count, kept current while colleagues and background jobs change it. */
export function useWorkload(studyId: string, rendered: Workload): Workload {
  const [polled, setPolled] = useState<{ since: Workload; workload: Workload }>();
  useEffect(() => {
    async function poll(): Promise<void> {
      if (document.hidden) return;
      const response = await fetch(`/api/studies/${studyId}/workload`);
      if (response.ok) setPolled({ since: rendered, workload: (await response.json()) as Workload });
    }
    // A missed count is made up for by the next.
    const timer = setInterval(() => void poll().catch(() => undefined), POLL_MS);
    return () => clearInterval(timer);
  }, [studyId, rendered]);
  return polled?.since === rendered ? polled.workload : rendered;
}
