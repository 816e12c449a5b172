'use server';

import { action, goTo, liveAction } from '@/app/_server/action';
import { moveToBin, type PhotoFate } from '@/lib/catalogue/study/bin';
import { saveCartoon } from '@/lib/catalogue/encounters/cartoons';
import { nextToMatch } from '@/lib/catalogue/encounters/views';
import {
  chooseMainMark,
  gradeEncounter,
  recordObservations,
  scoreFeatures,
  tickAttribute,
} from '@/lib/catalogue/encounters/encounters';
import { labelFin, pickBest, takeOut } from '@/lib/catalogue/fins/labels';
import { propose, type ProposedIdentity } from '@/lib/catalogue/identity/propose';

export const saveObservations = liveAction(recordObservations);
export const saveGrade = action('edit', gradeEncounter);
export const drawCartoon = action('edit', saveCartoon);
export const saveAttribute = action('edit', tickAttribute);
export const saveMainMark = action('edit', chooseMainMark);
export const saveFeatures = liveAction(scoreFeatures);
export const saveLabel = liveAction(labelFin);
export const makeBest = action('edit', pickBest);
export const removePhoto = action('edit', takeOut);

export const removeEncounter = action('edit', async (member, id: string, fate: PhotoFate) => {
  await moveToBin(member, 'encounter', id, fate);
  goTo(member, fate === 'bin' ? 'bin' : 'sort');
});

/** After a first identity it goes on to the next encounter; after a correction it stays. */
export const proposeIdentity = action(
  'edit',
  async (
    member,
    { id, number, disputedId }: { id: string; number: number; disputedId: string | null },
    identity: ProposedIdentity,
    note: string,
  ) => {
    await propose(member, id, identity, { disputedId, note });
    const next = disputedId ? id : await nextToMatch(member.studyId, number);
    goTo(member, 'encounters', next);
  },
);
