/** What a model must supply to be fitted, and what its user chooses. */
import { linear, type Expression } from '@/lib/numerics/expression';
import { sum } from '@/lib/numerics/sum';
import type { HistoryData } from '../data';
import type { Estimate } from '../result';
import type { Theta } from '../unrecognisable';
import type { Design, Quantity } from './design';
import type { History, StratifiedData } from './strata';
import type { OccasionCovariates } from './variables';

export const FORMULA_NAMES = ['phi', 'p', 'c', 'pent', 'N', 'lambda', 'gamma', 'pi', 'delta'] as const;
export type FormulaName = (typeof FORMULA_NAMES)[number];
export type Formulas = Partial<Record<FormulaName, string>>;

export const EMIGRATIONS = ['none', 'random', 'markov'] as const;
export type Emigration = (typeof EMIGRATIONS)[number];

/** What sets one model of a family apart from another. A formula that is left out is constant. */
export interface Structure {
  formulas?: Formulas;
  emigration?: Emigration;
}

/** What the models that are compared have in common. */
export interface OpenOptions {
  /** Replaces the data's own. */
  intervals?: number[];
  /** For a robust design: how many secondary occasions each primary has. */
  secondary?: number[];
  occasionCovariates?: OccasionCovariates;
  /** Keeps the groups apart although no formula asks for it, to compare with a model in which one does. */
  separateGroups?: boolean;
  /** How many models are fitted with these options. The more there are, the less each search can afford. */
  setSize?: number;
  /** Models nested in this one, which it must fit at least as well as, whatever that costs. */
  nested?: Structure[];
  cHat?: number;
  theta?: Theta;
}

export interface Likelihood {
  lnL: Expression;
  /** The logarithms of what the data can measure, one for each distinct history. They decide k. */
  observables: Expression[];
  /**
   * The same for occasions on which no new animal was seen. Such a zero pins entry to its boundary, so it is not
   * confounded; but no history stands for it, and it adds nothing to k.
   */
  absences?: Expression[];
  /** The logarithms of chances that no link holds above 0, and that the data do not push away from it. */
  constraints?: Expression[];
  sampleSize: number;
  quantities: Quantity[];
  warnings?: string[];
}

export interface Setting extends Pick<OpenOptions, 'secondary'> {
  study: StratifiedData;
  design: Design;
  /** With every formula, constant where none was given. */
  formula: Required<Formulas>;
  structure: Structure;
}

export interface Model {
  title: string;
  /** The formulas that it takes, in the order of its label. */
  formulas: (structure: Structure) => FormulaName[];
  likelihood: (setting: Setting) => Likelihood;
  /** Only a model that conditions on first capture knows the covariates of every animal that it describes. */
  takesAnimalCovariates?: boolean;
  /** The groups that `g` stands for, where they are inferred from the histories and not given with them. */
  inferredGroups?: string[];
  /** Where the occasions of the model are not those of the histories. */
  gaps?: (data: HistoryData, options: OpenOptions) => readonly number[];
  /** Further rows that follow from the estimates, whether of one fit or of an average. */
  derive?: (estimates: readonly Estimate[], data: HistoryData) => Estimate[];
  cautions?: (estimates: readonly Estimate[]) => string[];
}

/** Σ freq · term(h), given a term for each history. */
export function overAnimals(histories: readonly History[], terms: readonly Expression[]): Expression {
  return linear(
    terms,
    histories.map(({ animals }) => animals),
  );
}

export function countCaptures({ strata }: StratifiedData): number {
  return sum(strata, ({ histories }) =>
    sum(histories, ({ captures, animals }) => animals * captures.replaceAll('0', '').length),
  );
}
