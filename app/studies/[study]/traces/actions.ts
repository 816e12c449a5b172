'use server';

import { redirect } from 'next/navigation';
import { act, actWithoutRefresh } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Outcome } from '@/components/ui/use-action';
import {
  acceptTrace,
  addFin,
  correctTrace,
  snapToEdge,
  traceWithin,
} from '@/lib/catalogue/fins/trace-corrections';
import { nextDoubtful } from '@/lib/catalogue/fins/trace-review';
import type { FinTrace, PhotoPoint } from '@/lib/vision/types';

export async function saveTrace(
  studyId: string,
  finId: string,
  trace: unknown,
  revision: string,
): Promise<Outcome<string>> {
  return act(studyId, 'edit', (member) => correctTrace(member, finId, trace, revision));
}

export async function snapStroke(
  studyId: string,
  finId: string,
  stroke: unknown,
  chord: unknown,
): Promise<Outcome<PhotoPoint[]>> {
  return actWithoutRefresh(studyId, 'edit', (member) => snapToEdge(member, finId, stroke, chord));
}

export async function traceBox(studyId: string, finId: string, box: unknown): Promise<Outcome<FinTrace>> {
  return actWithoutRefresh(studyId, 'edit', (member) => traceWithin(member, finId, box));
}

export async function addMissedFin(studyId: string, siblingId: string, box: unknown): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    redirect(studyPath(studyId, 'traces', await addFin(member, siblingId, box))),
  );
}

export async function acceptAndOpenNext(studyId: string, finId: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await acceptTrace(member, finId);
    const next = await nextDoubtful(studyId, finId);
    redirect(next ? studyPath(studyId, 'traces', next) : studyPath(studyId, 'traces'));
  });
}
