'use server';

import { act } from '@/app/_server/action';
import type { Outcome } from '@/components/ui/use-action';
import { keepLifeHistory } from '@/lib/catalogue/study/life-history';

export async function keepLife(studyId: string, life: unknown): Promise<Outcome> {
  return act(studyId, 'edit', (member) => keepLifeHistory(member, life));
}
