'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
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
import { saveEach, type Replies } from '@/lib/catalogue/objections';

export async function saveObservations(
  studyId: string,
  id: string,
  fields: Fields,
  replies: Replies = {},
): Promise<Outcome> {
  return act(studyId, 'edit', (member) =>
    saveEach(fields, (some) => recordObservations(member, id, some, replies)),
  );
}

export async function saveGrade(studyId: string, id: string, grade: unknown): Promise<Outcome> {
  return act(studyId, 'edit', (member) => gradeEncounter(member, id, grade));
}

export async function drawCartoon(studyId: string, id: string, cartoon: unknown): Promise<Outcome<number>> {
  return act(studyId, 'edit', (member) => saveCartoon(member, id, cartoon));
}

export async function saveAttribute(
  studyId: string,
  id: string,
  attribute: string,
  ticked: boolean,
): Promise<Outcome> {
  return act(studyId, 'edit', (member) => tickAttribute(member, id, attribute, ticked));
}

export async function saveMainMark(studyId: string, id: string, group: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => chooseMainMark(member, id, group));
}

export async function saveFeatures(
  studyId: string,
  id: string,
  fields: Fields,
  replies: Replies = {},
): Promise<Outcome> {
  return act(studyId, 'edit', (member) =>
    saveEach(fields, (some) => scoreFeatures(member, id, some, replies)),
  );
}

export async function saveLabel(
  studyId: string,
  finId: string,
  fields: Fields,
  replies: Replies = {},
): Promise<Outcome> {
  return act(studyId, 'edit', (member) => saveEach(fields, (some) => labelFin(member, finId, some, replies)));
}

export async function makeBest(studyId: string, finId: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => pickBest(member, finId));
}

export async function removePhoto(studyId: string, finId: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => takeOut(member, finId));
}

export async function removeEncounter(studyId: string, id: string, fate: PhotoFate): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await moveToBin(member, 'encounter', id, fate);
    redirect(studyPath(studyId, fate === 'bin' ? 'bin' : 'sort'));
  });
}

/** After a first identity it goes on to the next encounter; after a correction it stays. */
export async function proposeIdentity(
  studyId: string,
  { id, number, disputedId }: { id: string; number: number; disputedId: string | null },
  identity: ProposedIdentity,
  note: string,
): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await propose(member, id, identity, { disputedId, note });
    const next = disputedId ? id : await nextToMatch(studyId, number);
    redirect(next ? studyPath(studyId, 'encounters', next) : studyPath(studyId, 'encounters'));
  });
}
