'use server';

import { act } from '@/app/_server/action';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { saveOutline, saveSizes } from '@/lib/catalogue/surveys/tracks/layout';

export async function saveLayout(studyId: string, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', (member) => saveSizes(member, fields));
}

export async function dropOutline(studyId: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => saveOutline(member, null));
}
