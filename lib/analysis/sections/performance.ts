/** How well models or plans did on simulated studies. */
import type { ModelPerformance } from '@/lib/estimation/validation/experiment';
import type { Performance } from '@/lib/estimation/validation/performance';
import { rounded, type Cell } from '@/lib/exhibits/cells';
import type { Block } from '@/lib/exhibits/section';
import { studentQuantile } from '@/lib/numerics/quantiles';
import { TERMS } from '../spatial/reading';

const COLUMNS = [
  'Truth',
  'Mean estimate',
  'Bias %',
  '± %',
  'Coverage %',
  'CV %',
  'Failed fits',
  'Best by AICc',
];

const MEANINGS = [
  {
    name: 'Bias',
    meaning:
      'how far the mean estimate is from the truth; ± is its own 95% margin, from the limited number of studies',
  },
  {
    name: 'Coverage',
    meaning:
      'the share of 95% intervals that held the truth. For abundance it tends to be over 95, since every study has exactly the same population',
  },
  { name: 'CV', meaning: 'a typical study’s standard error, as a share of its estimate' },
  {
    name: 'Best by AICc',
    meaning: 'in how many studies this model fitted best for its number of parameters',
  },
  { name: 'By occasion', meaning: 'where a parameter varies, its figures are means over the occasions' },
];

function figuresOf({ parameter, truth, mean, sd, studies, intervals, covering, cv }: Performance): Cell[] {
  const percent = (share: number | null): Cell =>
    rounded(share !== null && Number.isFinite(share) ? 100 * share : null, 1);
  // A coefficient can be 0 or negative, and a percentage of it means nothing.
  const relative = (value: number | null): number | null =>
    value === null || parameter.startsWith('beta') ? null : value;
  return [
    ...[truth, mean].map((value) => rounded(value, TERMS[parameter].decimals)),
    percent(relative(mean / truth - 1)),
    percent(
      relative(sd === null ? null : (studentQuantile(0.975, studies - 1) * sd) / Math.sqrt(studies) / truth),
    ),
    percent(covering / intervals),
    percent(relative(cv)),
  ];
}

const CAPTIONS = { Model: 'Bias and coverage', Plan: 'Precision, bias and coverage' };

export function performanceBlocks(
  of: keyof typeof CAPTIONS,
  verdicts: ModelPerformance[],
  replicates: number,
): Block[] {
  const order = verdicts.flatMap(({ parameters }) => parameters.map(({ parameter }) => parameter));
  const rows = verdicts
    .flatMap((verdict) => verdict.parameters.map((figures) => ({ verdict, figures })))
    .sort((a, b) => order.indexOf(a.figures.parameter) - order.indexOf(b.figures.parameter));
  const lost = verdicts.filter(({ failed }) => failed === replicates);
  const table = {
    title: CAPTIONS[of],
    note: `Over ${replicates} simulated studies. Failed fits are left out of the other columns.`,
    preview: Math.max(10, 2 * verdicts.length),
    columns: ['Parameter', of, ...COLUMNS],
    rows: rows.map(({ verdict, figures }) => [
      TERMS[figures.parameter].name,
      verdict.label,
      ...figuresOf(figures),
      verdict.failed,
      verdict.chosen,
    ]),
  };
  return [
    { warnings: lost.map(({ label }) => `${label}: none of the ${replicates} studies could be fitted.`) },
    { table },
    { terms: [...[...new Set(order)].map((parameter) => TERMS[parameter]), ...MEANINGS] },
  ];
}
