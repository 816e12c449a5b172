'use server';

import { act } from '@/app/_server/action';
import type { Outcome } from '@/components/ui/use-action';
import { restore } from '@/lib/catalogue/bin';

export async function bringBack(
  studyId: string,
  what: 'encounter' | 'survey' | 'photo',
  id: string,
): Promise<Outcome> {
  return act(studyId, 'edit', (member) => restore(member, what, id));
}
