'use server';

import { act, actQuietly } from '@/app/_server/action';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { rulesFor } from '@/lib/analysis/selection';
import { invite } from '@/lib/catalogue/invitations';
import { protocolOf } from '@/lib/catalogue/protocol';
import { updateSettings } from '@/lib/catalogue/studies';
import { saveTerm, saveTypes } from '@/lib/catalogue/vocabulary';

export async function inviteColleague(studyId: string): Promise<Outcome<string>> {
  return actQuietly(studyId, 'manage', invite);
}

export async function saveSettings(studyId: string, fields: Fields): Promise<Outcome> {
  return act(studyId, 'manage', (member) => {
    const { minQuality, grades, acceptUngraded, duplicateHours, minFeatures } = rulesFor(
      member.study,
      fields,
    );
    const { idPrefix, occasion, lowerShare, upperShare } = fields;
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
    return updateSettings(member, { idPrefix, protocol: { ...protocolOf(member.study), ...changes } });
  });
}

export async function changeTerm(studyId: string, key: string | null, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', (member) => saveTerm(member, key, fields));
}

export async function changeTypes(studyId: string, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', (member) => saveTypes(member, fields));
}
