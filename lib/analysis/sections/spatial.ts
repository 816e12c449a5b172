/** What a spatial fit says. */
import { groupBy } from '@/lib/collections';
import type { Estimate } from '@/lib/estimation/result';
import type { Bootstrap } from '@/lib/estimation/spatial/bootstrap';
import type { SpatialResult } from '@/lib/estimation/spatial/fit';
import { rounded, type Cell } from '@/lib/exhibits/cells';
import type { Block, Section, Table } from '@/lib/exhibits/section';
import type { Assumption } from '../assumptions';
import { sortCautions, type Cautions } from '../cautions';
import type { FrozenSpace } from '../spatial/freeze';
import { answerOf, bufferFinding, scopeOf, tagFinding, TERMS } from '../spatial/reading';
import type { BufferCheck, SpatialFits } from '../spatial/fits';
import { FLAWS } from '../design/vocabulary';
import { isSound } from '../results/answer';
import { cautionBlocks } from './cautions';
import { FIGURE_COLUMNS, figureCells, seriesOf } from './estimate-rows';

const COUNTS = ['arrivals', 'returns', 'departures'];
const CHANCES = ['phi', 'return'];

const byOccasion = (estimates: Estimate[], name: string): Estimate[] =>
  estimates.filter(({ parameter, occasion }) => parameter === name && occasion);

export const spatialCautions = (warnings: string[], assumptions?: Assumption[]): Cautions =>
  sortCautions(warnings, ['Nsuper', 'N', 'density'], assumptions);

export function spatialAnswerSection(result: SpatialResult, space: FrozenSpace, cautions: Cautions): Section {
  const series = byOccasion(result.estimates, 'N');
  const figure = {
    title: 'Abundance by occasion',
    axis: 'Animals present',
    ...seriesOf(series, space.occasions),
  };
  return {
    blocks: [
      { answer: answerOf(result, space) },
      ...cautionBlocks(cautions),
      { text: `From the model ${result.label}. ${scopeOf(result, space)}`, isAside: true },
      { figures: series.length > 1 ? [figure] : [] },
    ],
  };
}

export function spatialModelsSection({ ranking, attempts, tagEffect }: SpatialFits, shown: number): Section {
  const rows = ranking.map(({ attempt, label, basis, fit, delta, weight }): Cell[] => {
    const fitted = attempts[attempt];
    const total =
      'result' in fitted
        ? fitted.result.estimates.find(({ parameter }) => parameter === 'Nsuper')
        : undefined;
    const [estimate, se] = total?.se ? [total.estimate, total.se] : [null, null];
    return [
      { text: label, href: `?model=${attempt + 1}` },
      basis,
      fit.k,
      ...[fit.neg2LogLik, fit.aicc, delta].map((value) => rounded(value, 2)),
      rounded(weight, 3),
      rounded(estimate, 0),
      rounded(se, 0),
      [attempt === shown && 'Shown', !fit.converged && 'Did not converge'].filter(Boolean).join('; ') || null,
    ];
  });
  const table = {
    title: 'Model ranking',
    note: 'In a name, (.) is constant and (t) differs by occasion; phi is staying.',
    columns: [
      'Model',
      'Compared within',
      'k',
      '−2 ln L',
      'AICc',
      'Δ',
      'Weight',
      'Superpopulation',
      'SE',
      'Note',
    ],
    rows,
  };
  return {
    title: 'Models',
    lead: 'AICc weighs how well a model fits (−2 ln L, lower is better) against its number of parameters, k. Δ is the distance from the best model and the weight a model’s share of the evidence. Both compare only models of the same likelihood and data.',
    blocks: [{ table }, ...(tagEffect ? [{ text: tagFinding(tagEffect) }] : [])],
  };
}

function estimatesTable(title: string, estimates: Estimate[], occasions: string[]): Table {
  const overall = estimates.filter(({ occasion }) => !occasion);
  const ordered = [...overall, ...estimates.filter(({ occasion }) => occasion)];
  return {
    title,
    preview: Math.max(overall.length, 6),
    columns: ['Parameter', 'Symbol', 'Occasion', ...FIGURE_COLUMNS],
    rows: ordered.map((row) => [
      TERMS[row.parameter].name,
      row.parameter,
      row.occasion ? `${row.occasion}: ${occasions[row.occasion - 1]}` : null,
      ...figureCells(row, TERMS[row.parameter].decimals),
    ]),
  };
}

export function spatialEstimatesSection({ estimates }: SpatialResult, occasions: string[]): Section {
  const figures = [...COUNTS, ...CHANCES]
    .map((name) => ({ name, rows: byOccasion(estimates, name) }))
    .filter(({ rows }) => rows.length > 1 && rows.some(isSound))
    .map(({ name, rows }) => ({
      title: `${TERMS[name].name} by occasion`,
      ...(CHANCES.includes(name) ? { axis: 'Chance', limit: 1 } : { axis: 'Animals' }),
      ...seriesOf(rows, occasions),
    }));
  const terms = [
    ...[...new Set(estimates.map(({ parameter }) => parameter))].map((name) => TERMS[name]),
    { name: 'SE', meaning: 'the standard error' },
    ...[...new Set(estimates.flatMap(({ flaw }) => flaw ?? []))].map((flaw) => FLAWS[flaw]),
  ];
  const table = estimatesTable('All estimates', estimates, occasions);
  return { title: 'Estimates', blocks: [{ figures }, { table }, { terms }] };
}

export function bufferTable(check: BufferCheck): Table {
  return {
    title: 'Is the buffer wide enough?',
    note: `${bufferFinding(check).text} Figures are means over the occasions.`,
    columns: ['Buffer', 'Animals per km²', 'SE'],
    rows: check.rows.map(({ bufferKm, density, se }) => [
      `${bufferKm} km`,
      rounded(density, 4),
      rounded(se, 4),
    ]),
  };
}

export function bootstrapBlocks(bootstrap: Bootstrap, occasions: string[]): Block[] {
  const { tests, estimates, replicates, failed, warnings } = bootstrap;
  const pairs = [...groupBy(tests, ({ occasion = 0 }) => occasion)].sort(([a], [b]) => a - b);
  const fit = {
    title: 'Freeman-Tukey tests',
    note: 'FT1 asks whether activity centres are spread evenly, FT2 whether each animal’s sightings follow the detection curve. A p under 0.05 speaks against the model; among many occasions, 1 in 20 will be that low by chance.',
    preview: 8,
    columns: ['Occasion', 'FT1', 'p of FT1', 'FT2', 'p of FT2'],
    rows: pairs.map(([occasion, pair]) => [
      occasion === 0 ? 'All' : occasions[occasion - 1],
      ...pair.flatMap(({ statistic, p }) => [rounded(statistic, 2), rounded(p, 3)]),
    ]),
  };
  const intervals = {
    ...estimatesTable('Bootstrap intervals', estimates, occasions),
    note: `The central 95% of the refits. Of ${replicates} simulated studies, ${failed} could not be fitted.`,
  };
  return [{ warnings }, { table: fit }, { table: intervals }];
}
