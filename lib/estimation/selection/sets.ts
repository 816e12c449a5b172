/** Sets of candidate models: those of the published shark studies, and any that a user crosses. */
import { InputError } from '@/lib/errors';
import { count, whole } from '@/lib/wording';
import type { Candidate, ModelName } from '../estimate';
import { FORMULA_NAMES, type Emigration, type FormulaName } from '../fitting/model';

/** The alternatives for each part of a model. */
export type Choices = Partial<Record<FormulaName, readonly string[]>> & {
  emigration?: readonly Emigration[];
};

export interface ModelSet {
  title: string;
  /** The question that it answers, and what it needs. */
  purpose: string;
  candidates: Candidate[];
  /** Its authors gave no weight to models with an uninformative parameter. */
  dropUninformative?: boolean;
}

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
const BY_SEX_AND_TIME = ['sex', 't', 'sex+t', 'sex*t'];

export const MODEL_SETS = {
  chapple: {
    title: 'Estimators of abundance side by side, after Chapple et al. (2011)',
    purpose: 'How many animals, if few come or go, and how much the answer depends on the method.',
    candidates: CHAPPLE.map((model) => ({ model })),
  },
  gore: {
    title: 'Four POPAN models, after Gore et al. (2016)',
    purpose: 'How many animals used the area in all, when they arrive and leave during the study.',
    candidates: crossed('popan', { phi: ['.', 't'], p: ['.', 't'], pent: ['t'] }),
  },
  kanive: {
    title: 'Survival and sex ratio, after Kanive (2013)',
    purpose:
      'Survival by sex and the sex ratio, when many animals are never sexed. Needs histories in 0, U, M and F.',
    candidates: crossed('unknown-sex', {
      phi: ['.', ...BY_SEX_AND_TIME],
      p: ['.', ...BY_SEX_AND_TIME],
      pi: ['.', 't'],
      delta: BY_SEX_AND_TIME,
    }),
    dropUninformative: true,
  },
} satisfies Record<string, ModelSet>;

export type SetName = keyof typeof MODEL_SETS;

export const SET_NAMES = Object.keys(MODEL_SETS) as SetName[];
