/** The readable form of an estimate. */
import { summarise } from '@/lib/estimation/closed/sample';
import type { CountData, HistoryData } from '@/lib/estimation/data';
import type { Estimate, Fit, ModelResult } from '@/lib/estimation/result';
import { listed } from '@/lib/estimation/wording';
import { count } from '@/lib/wording';
import { table } from './terminal';

const ABSENT = '–';

/** Says what was read, so that a misread file shows before its estimate is believed. */
export function describeData(data: HistoryData | CountData): string {
  const { D, K, recaptures, losses } = summarise(data);
  const groups = 'groups' in data ? data.groups : [];
  return [
    `${count(D, 'animal')} seen on ${count(K, 'occasion')}`,
    count(recaptures, 'resighting'),
    ...(losses > 0 ? [`${losses} not released`] : []),
    ...(groups.length > 1 ? [`groups ${listed(groups)} pooled`] : []),
  ].join('; ');
}

export function describeResult({ label, estimates, fit }: ModelResult): string {
  const byOccasion = estimates.some(({ occasion }) => occasion !== undefined);
  const header = [
    'parameter',
    ...(byOccasion ? ['occasion'] : []),
    'estimate',
    'se',
    'lower 95%',
    'upper 95%',
  ];
  const rows = estimates.map((row) => [
    row.parameter,
    ...(byOccasion ? [String(row.occasion ?? '')] : []),
    ...figures(row),
  ]);
  return [label, table([header, ...rows]), ...(fit ? ['', describeFit(fit)] : [])].join('\n');
}

function figures({ parameter, estimate, se, lower, upper }: Estimate): string[] {
  const decimals = parameter.startsWith('N') ? 1 : 4;
  const shown = (value: number | null): string => value?.toFixed(decimals) ?? ABSENT;
  const unbounded = lower !== null && upper === null;
  return [shown(estimate), shown(se), shown(lower), unbounded ? '∞' : shown(upper)];
}

function describeFit({ neg2LogLik, k, aicc }: Fit): string {
  return `-2 ln L ${neg2LogLik.toFixed(2)}; ${count(k, 'parameter')}; AICc ${aicc?.toFixed(2) ?? 'undefined'}`;
}
