/** Starting, stopping and removing spatial fits, their checks, and plans. A finished one never changes. */
import { z } from 'zod';
import { changeStudy, type Actor, type Change } from '@/lib/catalogue/change';
import { found, maybe, numberBetween, parseInput, text } from '@/lib/catalogue/input';
import type { Member } from '@/lib/catalogue/access/members';
import { resamplingOf } from '@/lib/estimation/spatial/bootstrap';
import type { SpatialModel } from '@/lib/estimation/spatial/model';
import type { HistoryRules } from '@/lib/histories/rules';
import { db } from '@/lib/platform/database/client';
import { enqueue } from '@/lib/platform/jobs/queue';
import { computationJob } from './job';
import { unusedTitle } from '../design/description';
import { SPATIAL_TITLES } from '../design/vocabulary';
import { checkSites } from '../selection';
import { modelsChosen } from '../spatial/choices';
import { freezeSpace, type FrozenSpace } from '../spatial/freeze';
import { planOf } from '../kinds/plan';
import { store, type Kind, type Kinds } from './stored';
import { findComputations, fittedModel, listComputations } from './views';

const MOST_REPLICATES = 5000;

const titleSchema = z.object({ title: maybe(text('The title', 120)) });
const replicationSchema = z.object({
  replicates: numberBetween('The number of simulated studies', 2, MOST_REPLICATES, 'whole'),
  seed: numberBetween('The seed', 0, 2 ** 31 - 1, 'whole'),
});

/** Freezes the study's data and queues the fits. Each of these returns the new computation's id. */
export async function startSpatial(member: Member, rules: HistoryRules, fields: unknown): Promise<string> {
  const { title } = parseInput(titleSchema, fields);
  const space = await freezeSpace(member.study, rules);
  const models = modelsChosen(fields, space.data.telemetry.length > 0);
  const usual = unusedTitle(
    SPATIAL_TITLES[models[0].model],
    await listComputations(member.studyId, 'spatial'),
  );
  return startFits(member, title ?? usual, space, models);
}

/** The same models and rules, on the catalogue as it stands. */
export async function repeatSpatial(member: Member, id: string): Promise<string> {
  const { title, request } = found(
    (await findComputations(member.studyId, 'spatial', { id })).at(0),
    'spatial analysis',
  );
  await checkSites(member.studyId, request.space.rules);
  return startFits(member, title, await freezeSpace(member.study, request.space.rules), request.models);
}

function startFits(actor: Actor, title: string, space: FrozenSpace, models: SpatialModel[]): Promise<string> {
  // Fitting draws no random numbers.
  return start(actor, 'spatial', { title, seed: 0, request: { space, models } });
}

export async function startCheck(
  actor: Actor,
  kind: 'bootstrap' | 'simulation',
  { basisId, attempt }: { basisId: string; attempt: number },
  fields: unknown,
): Promise<string> {
  const { replicates, seed } = parseInput(replicationSchema, fields);
  const fitted = await fittedModel(actor.studyId, basisId, attempt);
  resamplingOf(fitted.data, fitted.model, fitted);
  return start(actor, kind, { title: fitted.result.label, seed, basisId, request: { attempt, replicates } });
}

export async function startPlan(actor: Actor, fields: unknown): Promise<string> {
  const { replicates, seed } = parseInput(replicationSchema, fields);
  const { title, study, additions } = await planOf(actor.studyId, fields);
  return start(actor, 'plan', { title, seed, request: { study, additions, replicates } });
}

export async function cancelComputation({ studyId }: Actor, id: string): Promise<void> {
  await db().computation.updateMany({ where: { id, studyId }, data: { progress: null } });
}

/** Takes up one that was cancelled or that failed. */
export function resumeComputation(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, async (change) => {
    const where = { id, studyId: actor.studyId, progress: null, finishedAt: null };
    if ((await change.tx.computation.count({ where })) > 0) await queue(change, id);
  });
}

export function deleteComputation(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, async ({ tx, record }) => {
    const { count } = await tx.computation.deleteMany({ where: { id, studyId: actor.studyId } });
    if (count > 0) await record('computation.deleted', id);
  });
}

function start<Name extends Kind>(
  actor: Actor,
  kind: Name,
  { request, ...row }: { title: string; seed: number; basisId?: string; request: Kinds[Name]['request'] },
): Promise<string> {
  const data = { ...row, kind, studyId: actor.studyId, createdById: actor.userId, request: store(request) };
  return changeStudy(actor, async (change) => {
    const { id } = await change.tx.computation.create({ data, select: { id: true } });
    await queue(change, id);
    return id;
  });
}

async function queue({ tx, record }: Change, id: string): Promise<void> {
  await tx.computation.updateMany({ where: { id }, data: { progress: 0, failure: null } });
  await record('computation.started', id);
  await enqueue(tx, computationJob, [{ id }]);
}
