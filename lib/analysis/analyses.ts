/** Starting, stopping and removing a study's analyses. A finished one never changes: a rerun is a new one. */
import { z } from 'zod';
import { changeStudy, type Actor, type Change } from '@/lib/catalogue/change';
import { found, maybe, numberBetween, parseInput, text } from '@/lib/catalogue/input';
import { InputError } from '@/lib/errors';
import type { FileSource } from '@/lib/histories/source';
import { db } from '@/lib/platform/database/client';
import { enqueue } from '@/lib/platform/jobs/queue';
import { analysisJob } from './job';
import { catalogueInput, datasetOfInput, fingerprintOf, type Input } from './data/input';
import { unusedTitle } from './design/description';
import { outlineOf } from './design/outline';
import { parsePlan, planFields, type PlanFields } from './design/plan';
import { advise } from './design/suggestions';
import { QUESTIONS } from './design/vocabulary';
import { checkSites } from './selection';
import { load, store } from './stored';
import { findAnalysis } from './views';

const DEFAULT_SEED = 1;

const labelSchema = z.object({
  title: maybe(text('The title', 120)),
  seed: maybe(numberBetween('The seed', 0, 2 ** 31 - 1, 'whole')),
});

/** Freezes the input and queues the fits. Returns the analysis's id: that of `upload`, if that file still waits for its models. */
export async function startAnalysis(
  actor: Actor,
  input: Input,
  fields: PlanFields,
  upload?: string,
): Promise<string> {
  const { title, seed } = parseInput(labelSchema, fields);
  const dataset = await datasetOfInput(input);
  const outline = await outlineOf(dataset);
  const plan = parsePlan(fields, outline.variables);
  const advice = advise(plan.question, outline);
  if ('obstacle' in advice) throw new InputError(advice.obstacle);

  const data = {
    studyId: actor.studyId,
    createdById: actor.userId,
    createdAt: new Date(),
    seed: seed ?? DEFAULT_SEED,
    request: store('request', { plan }),
    input: store('input', { ...input, fingerprint: fingerprintOf(dataset) }),
  };
  return changeStudy(actor, async (change) => {
    const { analysis } = change.tx;
    const { studyId } = actor;
    const others = await analysis.findMany({ where: { studyId }, select: { title: true } });
    const basis =
      upload && (await analysis.findFirst({ where: { id: upload, studyId }, select: { request: true } }));
    const titled = { ...data, title: title ?? unusedTitle(QUESTIONS[plan.question].asks, others) };
    const { id } = await (basis && !load('request', basis.request).plan
      ? analysis.update({ where: { id: upload }, data: titled, select: { id: true } })
      : analysis.create({ data: titled, select: { id: true } }));
    await queue(change, id);
    return id;
  });
}

/** Fits other models to the frozen input of an analysis, or the first ones to an uploaded file. */
export async function startFrom(actor: Actor, basisId: string, fields: PlanFields): Promise<string> {
  const { input } = found(await findAnalysis(actor.studyId, basisId), 'analysis');
  return startAnalysis(actor, input, fields, basisId);
}

/** The same models and seed, on the `frozen` input or on the catalogue as it stands under the same rules. */
export async function repeatAnalysis(actor: Actor, id: string, data: 'frozen' | 'current'): Promise<string> {
  const { title, seed, input, plan } = found(await findAnalysis(actor.studyId, id), 'analysis');
  if (!plan) throw new InputError('No models have been chosen for this file yet.');
  const isRenewed = data === 'current' && input.kind === 'catalogue';
  if (isRenewed) await checkSites(actor.studyId, input.rules);
  return startAnalysis(actor, isRenewed ? await catalogueInput(actor.studyId, input.rules) : input, {
    ...planFields(plan),
    title,
    seed: String(seed),
  });
}

/** Keeps a file that has been read until its models are chosen. */
export function addFile(actor: Actor, input: FileSource): Promise<string> {
  const data = {
    studyId: actor.studyId,
    createdById: actor.userId,
    title: input.name,
    seed: DEFAULT_SEED,
    request: store('request', { plan: null }),
    input: store('input', { ...input, fingerprint: fingerprintOf(input.dataset) }),
  };
  return changeStudy(actor, async ({ tx, record }) => {
    const { id } = await tx.analysis.create({ data, select: { id: true } });
    await record('analysis.uploaded', id, { name: input.name });
    return id;
  });
}

export async function cancelAnalysis({ studyId }: Actor, id: string): Promise<void> {
  await db().analysis.updateMany({ where: { id, studyId }, data: { progress: null } });
}

/** Takes up one that was cancelled or that failed. */
export function resumeAnalysis(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, async (change) => {
    const where = { id, studyId: actor.studyId, progress: null, finishedAt: null };
    const stopped = await change.tx.analysis.findFirst({ where, select: { request: true } });
    if (stopped && load('request', stopped.request).plan) await queue(change, id);
  });
}

export function deleteAnalysis(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, async ({ tx, record }) => {
    const { count } = await tx.analysis.deleteMany({ where: { id, studyId: actor.studyId } });
    if (count > 0) await record('analysis.deleted', id);
  });
}

async function queue({ tx, record }: Change, id: string): Promise<void> {
  await tx.analysis.updateMany({ where: { id }, data: { progress: 0, failure: null } });
  await record('analysis.started', id);
  await enqueue(tx, analysisJob, [{ id }]);
}
