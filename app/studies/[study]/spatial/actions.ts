'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import * as analyses from '@/lib/analysis/analyses';
import { draftCheck } from '@/lib/analysis/kinds/checks';
import { draftPlan } from '@/lib/analysis/kinds/plan';
import { draftSpatial } from '@/lib/analysis/kinds/spatial';
import { checkSites, rulesFor, type Selection } from '@/lib/analysis/selection';

export async function fitModels(studyId: string, selection: Selection, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    const rules = await checkSites(studyId, rulesFor(member.study, selection));
    const id = await analyses.startAnalysis(member, await draftSpatial(member.study, rules, fields));
    redirect(studyPath(studyId, 'spatial', id));
  });
}

export async function fitAgain(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    redirect(studyPath(studyId, 'spatial', await analyses.repeatAnalysis(member, id, 'current'))),
  );
}

export async function check(
  studyId: string,
  kind: 'bootstrap' | 'simulation',
  model: { basisId: string; attempt: number },
  fields: Fields,
): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    analyses.startAnalysis(
      member,
      await draftCheck(studyId, kind === 'bootstrap' ? kind : 'simulation', model, fields),
    ),
  );
}

export async function plan(studyId: string, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    redirect(
      studyPath(studyId, 'planner', await analyses.startAnalysis(member, await draftPlan(studyId, fields))),
    ),
  );
}

export async function cancel(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => analyses.cancelAnalysis(member, id));
}

export async function resume(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => analyses.resumeAnalysis(member, id));
}

export async function remove(studyId: string, list: 'spatial' | 'planner', id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await analyses.deleteAnalysis(member, id);
    redirect(studyPath(studyId, list));
  });
}
