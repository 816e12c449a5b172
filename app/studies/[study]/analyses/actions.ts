'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import * as analyses from '@/lib/analysis/analyses';
import { catalogueInput } from '@/lib/analysis/data/input';
import { draftFrom, draftModels } from '@/lib/analysis/kinds/capture-recapture';
import { draftCheck } from '@/lib/analysis/kinds/checks';
import type { Draft } from '@/lib/analysis/kinds/definition';
import { draftPlan } from '@/lib/analysis/kinds/plan';
import { draftSpatial } from '@/lib/analysis/kinds/spatial';
import { checkSites, rulesFor, type Selection } from '@/lib/analysis/selection';
import type { Member } from '@/lib/catalogue/access/members';

function startAndShow(studyId: string, draft: (member: Member) => Promise<Draft>): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    const id = await analyses.startAnalysis(member, await draft(member));
    redirect(studyPath(studyId, 'analyses', id));
  });
}

export async function startOnCatalogue(
  studyId: string,
  selection: Selection,
  fields: Fields,
): Promise<Outcome> {
  return startAndShow(studyId, async ({ study }) => {
    const rules = await checkSites(studyId, rulesFor(study, selection));
    return draftModels(await catalogueInput(studyId, rules), fields);
  });
}

export async function startOnBasis(studyId: string, basisId: string, fields: Fields): Promise<Outcome> {
  return startAndShow(studyId, () => draftFrom(studyId, basisId, fields));
}

export async function startSpatial(studyId: string, selection: Selection, fields: Fields): Promise<Outcome> {
  return startAndShow(studyId, async ({ study }) =>
    draftSpatial(study, await checkSites(studyId, rulesFor(study, selection)), fields),
  );
}

export async function startPlan(studyId: string, fields: Fields): Promise<Outcome> {
  return startAndShow(studyId, () => draftPlan(studyId, fields));
}

/** A check shows on the page of the fit that it checks. */
export async function startCheck(
  studyId: string,
  kind: 'bootstrap' | 'simulation',
  model: { basisId: string; attempt: number },
  fields: Fields,
): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    const draft = await draftCheck(studyId, kind === 'bootstrap' ? kind : 'simulation', model, fields);
    return analyses.startAnalysis(member, draft);
  });
}

export async function repeat(studyId: string, id: string, data: 'frozen' | 'current'): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    redirect(studyPath(studyId, 'analyses', await analyses.repeatAnalysis(member, id, data))),
  );
}

export async function cancel(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => analyses.cancelAnalysis(member, id));
}

export async function resume(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => analyses.resumeAnalysis(member, id));
}

export async function remove(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await analyses.deleteAnalysis(member, id);
    redirect(studyPath(studyId, 'analyses'));
  });
}
