/** The questions, models and parameters, in a biologist's words. The browser loads this too, so it imports only types. */
import type { ModelName } from '@/lib/estimation/estimate';
import type { FormulaName } from '@/lib/estimation/fitting/model';
import type { OpenModel } from '@/lib/estimation/likelihood';
import type { Flaw } from '@/lib/estimation/result';

export const MAX_FILE_BYTES = 20 * 2 ** 20;

export const SPATIAL_TITLES = { scr: 'Closed spatial model', 'open-scr': 'Open spatial model' };

/** Estimators without formulas stand together as `closed`, although Jolly-Seber allows for turnover. */
export type Family = 'closed' | OpenModel;

export const FAMILIES: Record<Family, { title: string; formulas: FormulaName[] }> = {
  closed: { title: 'Closed population', formulas: [] },
  popan: { title: 'POPAN', formulas: ['phi', 'p', 'pent', 'N'] },
  robust: { title: 'Robust design', formulas: ['phi', 'p', 'c'] },
  cjs: { title: 'Cormack-Jolly-Seber', formulas: ['phi', 'p'] },
  pradel: { title: 'Pradel', formulas: ['phi', 'p', 'lambda', 'gamma'] },
  'unknown-sex': { title: 'Unknown sex', formulas: ['phi', 'p', 'pi', 'delta'] },
};

export const ESTIMATORS: Record<Exclude<ModelName, OpenModel>, string> = {
  bayes: 'Bayesian',
  schnabel: 'Schnabel',
  'schnabel-chapman': 'Schnabel, corrected',
  schumacher: 'Schumacher-Eschmeyer',
  chapman: 'Chapman',
  m0: 'M0',
  mt: 'Mt',
  mb: 'Mb',
  jackknife: 'Jackknife',
  chao: 'Chao',
  'jolly-seber': 'Jolly-Seber',
};

export const QUESTION_KEYS = ['abundance', 'survival', 'sex-ratio', 'trend'] as const;
export type Question = (typeof QUESTION_KEYS)[number];

interface About {
  asks: string;
  /** The families that can answer it. */
  families: Family[];
  /** The parameters that do, the most telling first. */
  parameters: string[];
}

export const QUESTIONS: Record<Question, About> = {
  abundance: {
    asks: 'How many animals?',
    families: ['closed', 'popan', 'robust'],
    parameters: ['Nsuper', 'N', 'N.mean'],
  },
  survival: {
    asks: 'What survival?',
    families: ['cjs', 'unknown-sex', 'robust', 'popan', 'pradel'],
    parameters: ['phi'],
  },
  'sex-ratio': { asks: 'What sex ratio?', families: ['unknown-sex'], parameters: ['sexRatio'] },
  trend: { asks: 'What trend?', families: ['pradel'], parameters: ['lambda'] },
};

export const OVERDISPERSIONS = {
  ucare: 'From the U-CARE tests',
  release: 'From the RELEASE tests',
  'median-chat': 'Median ĉ, by simulation',
  none: 'None: ĉ is 1',
  given: 'A value that I give',
};

export interface Parameter {
  name: string;
  meaning: string;
  /** A count of animals, a probability, or any other number. */
  kind: 'animals' | 'probability' | 'ratio';
}

const described = (
  kind: Parameter['kind'],
  entries: Record<string, [string, string]>,
): [string, Parameter][] =>
  Object.entries(entries).map(([key, [name, meaning]]) => [key, { name, meaning, kind }]);

const PARAMETERS = new Map([
  ...described('animals', {
    N: ['Abundance', 'the recognisable animals in the population, or present on an occasion'],
    'N.mean': ['Mean abundance', 'the mean over pairs of occasions, or of the Bayesian posterior'],
    'N.median': ['Median abundance', 'the middle of the Bayesian posterior'],
    Nsuper: ['Superpopulation', 'all recognisable animals that were present at some time in the study'],
    Ntotal: ['All animals', 'an abundance divided by θ, the share of animals that can be recognised'],
    B: ['Recruits', 'the animals that join before the next occasion'],
  }),
  ...described('probability', {
    phi: ['Apparent survival', 'the chance of staying alive and not leaving for good'],
    p: ['Detection', 'the chance that an animal that is there is identified on an occasion'],
    c: ['Redetection', 'the same for an animal that has been seen already'],
    pent: ['Entry', 'the share of the superpopulation that arrives just before an occasion'],
    gamma: ['Seniority', 'the chance that an animal was already there before'],
    emigrate: ['Leaving', 'the chance that an animal on site is away on the next occasion'],
    stayAway: ['Staying away', 'the chance that an animal that is away is still away on the next'],
    delta: ['Sexing', 'the chance that an unsexed animal is sexed when it is seen'],
    pi: ['Share of males', 'among animals seen for the first time, allowing for those never sexed'],
    'pi.naive': ['Counted share of males', 'among the sexed animals, with no correction'],
    unsexed: ['Never sexed', 'the share of the animals seen whose sex is unknown'],
    recruitment: ['Balancing recruitment', 'the recruits per animal that would replace the losses'],
  }),
  ...described('ratio', {
    lambda: ['Growth', 'the population’s size divided by its size one unit of time before'],
    sexRatio: ['Males per female', 'allowing for the animals never sexed'],
    'sexRatio.naive': ['Counted males per female', 'among the sexed animals, with no correction'],
  }),
]);

/** A name such as "p:effort" is a slope. */
export function parameterNamed(key: string): Parameter {
  const [of, on = ''] = key.split(':');
  const slope: Parameter = {
    name: `${PARAMETERS.get(of)?.name ?? of} against ${on === 'T' ? 'time' : on}`,
    meaning: 'the slope on the link scale, for one unit',
    kind: 'ratio',
  };
  return PARAMETERS.get(key) ?? slope;
}

export const FLAWS: Record<Flaw, { name: string; meaning: string }> = {
  boundary: {
    name: 'On a boundary',
    meaning: 'the best fit lies at the very end of a range, or the data barely inform it',
  },
  confounded: { name: 'Confounded', meaning: 'the model cannot separate it from other parameters' },
  unconverged: { name: 'Did not converge', meaning: 'the search stopped short of the best fit' },
};
