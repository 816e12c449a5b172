import type { IndividualView } from '@/lib/catalogue/individuals/individuals';
import { count } from '@/lib/wording';
import { SEX_NAMES } from './facts';

export function summaryOf({ encounters, sex, length, potential }: IndividualView): string {
  const years = [
    ...new Set([encounters.at(-1), encounters.at(0)].map((encounter) => encounter?.date.slice(0, 4))),
  ].join('–');
  return [
    potential && 'Potential',
    count(encounters.length, 'encounter'),
    years,
    sex && SEX_NAMES[sex],
    length && `${length.mean.toFixed(1)} m`,
  ]
    .filter(Boolean)
    .join(' · ');
}
