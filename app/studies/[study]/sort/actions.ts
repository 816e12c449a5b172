'use server';

import { act } from '@/app/_server/action';
import type { Outcome } from '@/components/ui/use-action';
import { binPhotos } from '@/lib/catalogue/study/bin';
import { createEncounters } from '@/lib/catalogue/encounters/sorting';

export async function acceptRows(studyId: string, rows: unknown): Promise<Outcome> {
  return act(studyId, 'edit', (member) => createEncounters(member, rows));
}

export async function binUnsorted(studyId: string, finIds: string[]): Promise<Outcome> {
  return act(studyId, 'edit', (member) => binPhotos(member, finIds));
}
