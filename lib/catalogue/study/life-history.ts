import { z } from 'zod';
import type { LifeHistory } from '@/lib/estimation/demography/life-table';
import { db } from '@/lib/platform/database/client';
import { versioned } from '@/lib/versioned';
import { changeStudy, type Actor } from '../change';
import { maybe, numberBetween, parseInput, required } from '../input';
import { presetOf } from './presets';

const lifeSchema = z
  .object({
    longevity: required('The longevity', 2, 500, 'whole'),
    maturity: required('The age at maturity', 1, 500, 'whole'),
    fecundity: required('The fecundity', 0.001, 1000),
    mortality: maybe(numberBetween('The mortality', 0.001, 1)),
    lInfinity: required('L∞, in metres,', 0.1, 35),
    K: required('K', 0.001, 5),
    t0: required('t₀', -50, 5),
  })
  .refine(({ longevity, maturity }) => maturity <= longevity, 'The age at maturity is above the longevity.');

const format = versioned('This study’s life history', lifeSchema);

export const parseLifeHistory = (input: unknown): LifeHistory => parseInput(lifeSchema, input);

/** The study's own, or else its preset's. */
export async function lifeHistoryOf(studyId: string): Promise<LifeHistory | null> {
  const study = await db().study.findUniqueOrThrow({
    where: { id: studyId },
    select: { preset: true, lifeHistory: true },
  });
  return study.lifeHistory
    ? format.load(study.lifeHistory.parameters)
    : (presetOf(study).lifeHistory ?? null);
}

export function keepLifeHistory(actor: Actor, input: unknown): Promise<void> {
  const { studyId } = actor;
  const parameters = format.store(parseLifeHistory(input));
  return changeStudy(actor, async ({ tx, record }) => {
    const before = await tx.lifeHistory.findUnique({ where: { studyId } });
    await tx.lifeHistory.upsert({
      where: { studyId },
      create: { studyId, parameters },
      update: { parameters },
    });
    await record('life-history.changed', studyId, { before: before?.parameters ?? null, after: parameters });
  });
}
