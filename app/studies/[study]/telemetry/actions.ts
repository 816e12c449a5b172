'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { saveEach, type Replies } from '@/lib/catalogue/objections';
import { correctDeployment, deployTag, removeDeployment } from '@/lib/catalogue/telemetry/deployments';
import { removeDetectionFile } from '@/lib/catalogue/telemetry/detections';
import {
  addClockPeriod,
  markReceivers,
  placeReceiver,
  removeClockPeriod,
} from '@/lib/catalogue/telemetry/receivers';

export async function deploy(studyId: string, fields: Fields, replies: Replies = {}): Promise<Outcome> {
  return act(studyId, 'edit', (member) => deployTag(member, fields, replies));
}

export async function correct(
  studyId: string,
  id: string,
  fields: Fields,
  replies: Replies = {},
): Promise<Outcome> {
  return act(studyId, 'edit', (member) =>
    saveEach(fields, (some) => correctDeployment(member, id, some, replies)),
  );
}

export async function removeTag(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await removeDeployment(member, id);
    redirect(studyPath(studyId, 'telemetry', 'tags'));
  });
}

export async function mark(studyId: string, ids: string[], inArray: boolean): Promise<Outcome> {
  return act(studyId, 'edit', (member) => markReceivers(member, ids, inArray));
}

export async function place(
  studyId: string,
  id: string,
  fields: Fields,
  replies: Replies = {},
): Promise<Outcome> {
  return act(studyId, 'edit', (member) => placeReceiver(member, id, fields, replies));
}

export async function addClock(studyId: string, id: string, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', (member) => addClockPeriod(member, id, fields));
}

export async function removeClock(studyId: string, id: string, startAt: number): Promise<Outcome> {
  return act(studyId, 'edit', (member) => removeClockPeriod(member, id, startAt));
}

export async function removeFile(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => removeDetectionFile(member, id));
}
