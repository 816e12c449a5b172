'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import * as computations from '@/lib/analysis/computations/computations';
import { checkSites, rulesFor, type Selection } from '@/lib/analysis/selection';

export async function fitModels(studyId: string, selection: Selection, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    const rules = await checkSites(studyId, rulesFor(member.study, selection));
    const id = await computations.startSpatial(member, rules, fields);
    redirect(studyPath(studyId, 'spatial', id));
  });
}

export async function fitAgain(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    redirect(studyPath(studyId, 'spatial', await computations.repeatSpatial(member, id))),
  );
}

export async function check(
  studyId: string,
  kind: 'bootstrap' | 'simulation',
  model: { basisId: string; attempt: number },
  fields: Fields,
): Promise<Outcome> {
  return act(studyId, 'edit', (member) =>
    computations.startCheck(member, kind === 'bootstrap' ? kind : 'simulation', model, fields),
  );
}

export async function plan(studyId: string, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    redirect(studyPath(studyId, 'planner', await computations.startPlan(member, fields))),
  );
}

export async function cancel(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => computations.cancelComputation(member, id));
}

export async function resume(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => computations.resumeComputation(member, id));
}

export async function remove(studyId: string, list: 'spatial' | 'planner', id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await computations.deleteComputation(member, id);
    redirect(studyPath(studyId, list));
  });
}
