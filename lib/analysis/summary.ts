/** What a study looks like before any model is fitted. */
import { kept } from '@/lib/catalogue/kept';
import type { Description } from '@/lib/histories/description';
import { markChanges, type MarkChanges } from '@/lib/histories/description/marks';
import type { HistoryRules } from '@/lib/histories/rules';
import { db } from '@/lib/platform/database/client';
import { runInThread } from '@/lib/platform/threads/pool';
import { currentSource } from './data/input';

export interface Summary extends Description {
  marks: MarkChanges[];
}

export async function summaryOf(studyId: string, rules: HistoryRules): Promise<Summary> {
  const description = await runInThread(
    'describeFieldwork',
    await currentSource(studyId, rules),
    'interactive',
  );
  const encounters = await db().encounter.findMany({
    where: { ...kept(studyId), individualId: { not: null } },
    select: { id: true, attributes: true, cartoons: { select: { side: true, attributes: true } } },
  });
  const described = new Map(encounters.map((encounter) => [encounter.id, encounter]));
  return { ...description, marks: markChanges(description.resightings, described) };
}
