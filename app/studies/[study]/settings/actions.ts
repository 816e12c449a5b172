'use server';

import path from 'node:path';
import { redirect } from 'next/navigation';
import { act, actWithoutRefresh } from '@/app/_server/action';
import { studyPath, withQuery } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { rulesFor } from '@/lib/analysis/selection';
import { resetByOwner } from '@/lib/catalogue/access/passwords';
import { changeRole, removeMember } from '@/lib/catalogue/access/team';
import { invite, withdrawInvitation } from '@/lib/catalogue/access/invitations';
import { asThemselves } from '@/lib/catalogue/access/members';
import { saveEach, type Replies } from '@/lib/catalogue/objections';
import { protocolOf } from '@/lib/catalogue/study/protocol';
import { updateSettings } from '@/lib/catalogue/study/studies';
import { deleteStudy, forgetName, renameStudy, setArchived } from '@/lib/catalogue/study/lifecycle';
import { saveTerm, saveTypes } from '@/lib/catalogue/study/vocabulary';

export async function inviteColleague(studyId: string, { role }: Fields): Promise<Outcome<string>> {
  return act(studyId, 'manage', (member) => invite(asThemselves(member), role));
}

export async function uninvite(studyId: string, tokenHash: string): Promise<Outcome> {
  return act(studyId, 'manage', (member) => withdrawInvitation(asThemselves(member), tokenHash));
}

export async function giveRole(studyId: string, userId: string, role: string): Promise<Outcome> {
  return act(studyId, 'manage', async (member) => {
    await changeRole(asThemselves(member), userId, role);
    if (userId === member.accountId) redirect(studyPath(studyId));
  });
}

export async function dismiss(studyId: string, userId: string): Promise<Outcome> {
  return act(studyId, 'manage', async (member) => {
    await removeMember(asThemselves(member), userId);
    if (userId === member.accountId) redirect('/');
  });
}

export async function makeResetLink(studyId: string, userId: string): Promise<Outcome<string>> {
  return actWithoutRefresh(studyId, 'manage', (member) => resetByOwner(asThemselves(member), userId));
}

export async function saveSettings(studyId: string, fields: Fields): Promise<Outcome> {
  return act(studyId, 'manage', (member) => {
    const { minQuality, grades, acceptUngraded, duplicateHours, minFeatures } = rulesFor(
      member.study,
      fields,
    );
    const { idPrefix, timezone, occasion, lowerShare, upperShare, shown } = fields;
    const changes = {
      occasion,
      minQuality,
      grades,
      acceptUngraded,
      duplicateHours,
      minFeatures,
      reviewers: Number(fields.reviewers),
      sizeShares: [Number(lowerShare), Number(upperShare)],
    };
    return updateSettings(member, {
      idPrefix,
      timezone,
      protocol: { ...protocolOf(member.study), ...changes },
      shown,
    });
  });
}

export async function changeTerm(
  studyId: string,
  key: string | null,
  fields: Fields,
  replies: Replies = {},
): Promise<Outcome> {
  return act(studyId, 'edit', (member) =>
    key === null
      ? saveTerm(member, key, fields)
      : saveEach(fields, (some) => saveTerm(member, key, some, replies)),
  );
}

export async function changeTypes(studyId: string, fields: Fields, replies: Replies = {}): Promise<Outcome> {
  return act(studyId, 'edit', (member) => saveEach(fields, (some) => saveTypes(member, some, replies)));
}

export async function rename(studyId: string, { name }: Fields): Promise<Outcome> {
  return act(studyId, 'manage', (member) => renameStudy(asThemselves(member), name));
}

export async function dropFormerName(studyId: string, name: string): Promise<Outcome> {
  return act(studyId, 'manage', (member) => forgetName(asThemselves(member), name));
}

export async function archive(studyId: string, archived: boolean): Promise<Outcome> {
  return act(studyId, 'manage', (member) => setArchived(asThemselves(member), archived === true));
}

export async function removeStudy(studyId: string, typed: string): Promise<Outcome> {
  return act(studyId, 'manage', async (member) => {
    const snapshot = await deleteStudy(asThemselves(member), typed);
    redirect(withQuery('/', { deleted: path.basename(snapshot) }));
  });
}
