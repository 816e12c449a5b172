'use server';

import { act } from '@/app/_server/action';
import type { Outcome } from '@/components/ui/use-action';
import { restore, restorePhotos, type Binnable } from '@/lib/catalogue/study/bin';

export async function restoreFromBin(studyId: string, what: Binnable, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => restore(member, what, id));
}

export async function restorePhotosFromBin(studyId: string, finIds: string[]): Promise<Outcome> {
  return act(studyId, 'edit', (member) => restorePhotos(member, finIds));
}
