/** Which models to fit for a question, and why, going by what the data can bear. */
import { MIN_RESIGHTINGS } from '@/lib/estimation/abundance';
import type { Candidate, ModelName } from '@/lib/estimation/estimate';
import { crossed, MODEL_SETS } from '@/lib/estimation/selection/sets';
import { count } from '@/lib/wording';
import type { Outline } from './outline';
import { modelFields, type PlanFields } from './plan';
import { QUESTION_KEYS, type Question } from './vocabulary';

export interface Suggestion {
  title: string;
  reason: string;
  models: number;
  fields: PlanFields;
}

/** The best first; or why these data cannot answer the question. */
export type Advice = { suggestions: Suggestion[] } | { obstacle: string };

/** Resightings for each gap, below which a rate for each gap would rest on too little. */
const ENOUGH_FOR_TIME = 10;

export function adviceOn(outline: Outline): Record<Question, Advice> {
  const entries = QUESTION_KEYS.map((question) => [question, advise(question, outline)]);
  return Object.fromEntries(entries);
}

export function advise(question: Question, outline: Outline): Advice {
  const obstacle = obstacleTo(question, outline);
  if (obstacle) return { obstacle };
  return { suggestions: ADVISERS[question](outline).filter((suggestion) => suggestion !== false) };
}

function obstacleTo(
  question: Question,
  { occasions, resightings, hasHistories, sexed }: Outline,
): string | null {
  if (occasions < 2)
    return 'An estimate compares at least two occasions. Survey again, or choose shorter ones.';
  if (resightings < MIN_RESIGHTINGS) {
    return `These data hold ${count(resightings, 'resighting')}, and an estimate needs at least ${MIN_RESIGHTINGS}. Finish the waiting matches, or loosen the rules.`;
  }
  if (question === 'abundance') return null;
  if (!hasHistories) return 'This needs each animal’s capture history, and the file holds only totals.';
  if (occasions < 3)
    return 'It takes three occasions to tell an animal that was missed from one that is gone.';
  if (question === 'sex-ratio' && (sexed.F === 0 || sexed.M === 0)) {
    return 'This needs animals of both sexes, with the occasion on which each was sexed: in a file, histories in 0, U, M and F.';
  }
  return null;
}

const ADVISERS: Record<Question, (outline: Outline) => (Suggestion | false)[]> = {
  abundance(outline) {
    if (!outline.hasHistories) return [fromTotals(outline)];
    const open = outline.occasions >= 3 && superpopulation(outline);
    const closed = [sideBySide(outline), outline.occasions >= 3 && closedAverage()];
    return turnoverSign(outline) ? [open, robust(outline), ...closed] : [...closed, open, robust(outline)];
  },
  survival: (outline) => [survival(outline), hasBothSexes(outline) && kanive(outline), robust(outline)],
  'sex-ratio': (outline) =>
    isRich(outline) ? [kanive(outline), simpleSexRatio(outline)] : [simpleSexRatio(outline), kanive(outline)],
  trend: (outline) => [growth(outline)],
};

function suggest(title: string, candidates: Candidate[], ...reasons: (string | null)[]): Suggestion {
  const reason = reasons.filter(Boolean).join(' ');
  return { title, reason, models: candidates.length, fields: modelFields(candidates) };
}

const estimators = (...models: ModelName[]): Candidate[] => models.map((model) => ({ model }));

const isRich = ({ resightings, occasions }: Outline): boolean =>
  resightings >= ENOUGH_FOR_TIME * (occasions - 1);

const hasBothSexes = ({ sexed }: Outline): boolean => sexed.F > 0 && sexed.M > 0;

function turnoverSign({ failsClosure, years }: Outline): string | null {
  if (failsClosure) return 'A test of closure fails, so animals seem to come and go.';
  if (years === null || years < 1) return null;
  return `The occasions span ${count(Math.round(years), 'year')}, in which animals will have arrived, died and left.`;
}

function detection({ variables }: Outline): string[] {
  return ['.', 't', ...['effort', 'days'].filter((name) => variables.includes(name)).slice(0, 1)];
}

function survivalByTime(outline: Outline): { phi: string[]; why: string } {
  const basis = `${count(outline.resightings, 'resighting')} over ${count(outline.occasions - 1, 'gap')}`;
  return isRich(outline)
    ? { phi: ['.', 't'], why: `With ${basis}, survival may also vary with time.` }
    : { phi: ['.'], why: `With only ${basis}, survival is kept constant.` };
}

function fromTotals({ occasions }: Outline): Suggestion {
  return suggest(
    'Estimators that work from totals',
    estimators('bayes', 'schnabel', occasions > 2 ? 'schumacher' : 'chapman', 'm0', 'mt'),
    'The file holds counts by occasion, not histories. All of these assume that no animal came or went.',
  );
}

function sideBySide(outline: Outline): Suggestion {
  const { title, candidates } = MODEL_SETS.chapple;
  const sign = turnoverSign(outline);
  return suggest(
    title,
    candidates,
    sign ?? 'Nothing in these data shows that animals came or went.',
    sign && 'That makes closed estimates too high for any one time.',
    'Eight estimators show how much the answer depends on the method.',
  );
}

function closedAverage(): Suggestion {
  return suggest(
    'Closed models M0, Mt and Mb, averaged',
    estimators('m0', 'mt', 'mb'),
    'Detection is constant, varies with time, or changes once an animal has been seen. No animal may come or go.',
  );
}

function superpopulation(outline: Outline): Suggestion {
  const { title, candidates } = MODEL_SETS.gore;
  return suggest(
    title,
    candidates,
    turnoverSign(outline),
    'POPAN allows for turnover, and estimates the superpopulation: every animal that was there at some time.',
  );
}

function robust(outline: Outline): Suggestion | false {
  if (!outline.hasSecondary) return false;
  const emigration = outline.occasions > 3 ? (['none', 'random', 'markov'] as const) : (['none'] as const);
  return suggest(
    'Robust design',
    crossed('robust', { phi: ['.'], p: ['.', 't'], emigration }),
    'Repeated surveys within each occasion give the number on site then, and tell time away from death.',
    'No animal may come or go within an occasion.',
  );
}

function survival(outline: Outline): Suggestion {
  const { phi, why } = survivalByTime(outline);
  // Groups that hold the unsexed apart would overstate survival.
  const groups = outline.groups.length > 1 && !outline.groups.includes('U') ? ['g'] : [];
  return suggest(
    'Cormack-Jolly-Seber models',
    crossed('cjs', { phi: [...phi, ...groups], p: [...detection(outline), ...groups] }),
    'They follow each animal from its first sighting, so they assume nothing about newcomers.',
    why,
  );
}

function sexedText({ sexed, animals }: Outline): string {
  return `Of ${count(animals, 'animal')}, ${animals - sexed.F - sexed.M} were never sexed, and one sex may be easier to see or to sex.`;
}

function kanive(outline: Outline): Suggestion {
  const { title, candidates } = MODEL_SETS.kanive;
  const { fields, ...suggestion } = suggest(
    title,
    candidates,
    sexedText(outline),
    'These models allow for both, with every rate by sex and by time.',
    isRich(outline) ? null : 'Many of them ask more than these data can give.',
    'As in that study, a model with an uninformative parameter gets no weight.',
  );
  return { ...suggestion, fields: { ...fields, uninformative: 'drop' } };
}

function simpleSexRatio(outline: Outline): Suggestion {
  return suggest(
    'One sex ratio for the whole study',
    crossed('unknown-sex', { phi: ['.', 'sex'], p: ['.', 'sex'], pi: ['.'], delta: ['.', 'sex'] }),
    sexedText(outline),
    'These models allow for both, and keep every rate constant in time, which suits few resightings.',
  );
}

function growth(outline: Outline): Suggestion {
  return suggest(
    'Pradel models with one growth rate',
    crossed('pradel', { phi: survivalByTime(outline).phi, p: detection(outline), lambda: ['.'] }),
    'They read the histories forward for losses and backward for gains, and give the rate of change, λ.',
    'The area searched must have stayed the same: a wider search looks like growth.',
  );
}
