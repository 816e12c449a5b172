'use server';

import { actWithoutRefresh } from '@/app/_server/action';
import type { Outcome } from '@/components/ui/use-action';
import { scoreFin } from '@/lib/catalogue/photos/quality';
import type { Scores } from '@/lib/catalogue/photos/rubric';

export async function saveScores(
  studyId: string,
  finId: string,
  scores: Scores,
  seen: Scores | null,
): Promise<Outcome<Scores>> {
  return actWithoutRefresh(studyId, 'edit', (member) => scoreFin(member, finId, scores, seen));
}
