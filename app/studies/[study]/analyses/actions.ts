'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import * as analyses from '@/lib/analysis/analyses';
import { catalogueInput } from '@/lib/analysis/data/input';
import { draftFrom, draftModels } from '@/lib/analysis/kinds/capture-recapture';
import { checkSites, rulesFor, type Selection } from '@/lib/analysis/selection';
import type { Member } from '@/lib/catalogue/access/members';

function startAndShow(studyId: string, start: (member: Member) => Promise<string>): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    redirect(studyPath(studyId, 'analyses', await start(member))),
  );
}

export async function startOnCatalogue(
  studyId: string,
  selection: Selection,
  fields: Fields,
): Promise<Outcome> {
  return startAndShow(studyId, async (member) => {
    const rules = await checkSites(studyId, rulesFor(member.study, selection));
    return analyses.startAnalysis(member, await draftModels(await catalogueInput(studyId, rules), fields));
  });
}

export async function startOnBasis(studyId: string, basisId: string, fields: Fields): Promise<Outcome> {
  return startAndShow(studyId, async (member) =>
    analyses.startAnalysis(member, await draftFrom(studyId, basisId, fields)),
  );
}

export async function repeat(studyId: string, id: string, data: 'frozen' | 'current'): Promise<Outcome> {
  return startAndShow(studyId, (member) => analyses.repeatAnalysis(member, id, data));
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
