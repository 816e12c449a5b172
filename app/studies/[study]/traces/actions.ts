'use server';

import { action, goTo, quietAction } from '@/app/_server/action';
import {
  acceptTrace,
  addFin,
  correctTrace,
  snapToEdge,
  traceWithin,
} from '@/lib/catalogue/fins/trace-corrections';
import { nextDoubtful } from '@/lib/catalogue/fins/trace-review';

export const saveTrace = action('edit', correctTrace);
export const snapStroke = quietAction('edit', snapToEdge);
export const traceBox = quietAction('edit', traceWithin);

export const addMissedFin = action('edit', async (member, siblingId: string, box: unknown) =>
  goTo(member, 'traces', await addFin(member, siblingId, box)),
);

export const acceptAndOpenNext = action('edit', async (member, finId: string) => {
  await acceptTrace(member, finId);
  const next = await nextDoubtful(member.studyId, finId);
  goTo(member, 'traces', next);
});
