/** Sets of candidate models: those of the published shark studies, and any that a user crosses. */
import { InputError } from '@/lib/errors';
import { count, whole } from '@/lib/wording';
import { FORMULA_NAMES, type Candidate, type FormulaName, type ModelName } from '../models';
import { GORE, KANIVE, type Emigration } from '../models/advice';

/** The alternatives for each part of a model. */
export type Choices = Partial<Record<FormulaName, readonly string[]>> & {
  emigration?: readonly Emigration[];
};

const MOST_MODELS = 1000;

export function checkSetSize(models: number): void {
  if (models <= MOST_MODELS) return;
  throw new InputError(
    `That makes ${count(models, 'model')}, and ${whole(MOST_MODELS)} is the most that a set can hold. Drop some formulas.`,
  );
}

/** Every combination of the choices. */
export function crossed(model: ModelName, { emigration, ...choices }: Choices): Candidate[] {
  checkSetSize(
    FORMULA_NAMES.reduce((size, name) => size * (choices[name]?.length ?? 1), emigration?.length ?? 1),
  );
  let candidates: Candidate[] = emigration?.map((emigration) => ({ model, emigration })) ?? [{ model }];
  for (const name of FORMULA_NAMES) {
    const formulas = choices[name];
    if (!formulas) continue;
    candidates = candidates.flatMap((candidate) =>
      formulas.map((formula) => ({ ...candidate, formulas: { ...candidate.formulas, [name]: formula } })),
    );
  }
  return candidates;
}

const CHAPPLE: ModelName[] = ['bayes', 'schnabel', 'chapman', 'jolly-seber', 'm0', 'mt', 'jackknife', 'chao'];

export const MODEL_SETS = {
  chapple: { candidates: CHAPPLE.map((model) => ({ model })) },
  gore: { candidates: crossed('popan', GORE.formulas) },
  kanive: {
    candidates: crossed('unknown-sex', KANIVE.formulas),
    dropUninformative: KANIVE.dropUninformative,
  },
};

export type SetName = keyof typeof MODEL_SETS;

export const SET_NAMES = Object.keys(MODEL_SETS) as SetName[];
