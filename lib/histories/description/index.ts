/** A study in the figures with which a paper opens its results. */
import type { Exchange } from '@/lib/estimation/states';
import { summariseHistories, type HistorySummary } from '@/lib/estimation/summaries';
import { buildHistories } from '../build';
import { datasetOf } from '../dataset';
import { scalesIn, type HistoryRules } from '../rules';
import { datesIn } from '../sampling';
import { recognisableGrades } from '../scales/grades';
import type { Fieldwork } from '../sighting';
import { compositionOf, type Composition } from './composition';
import {
  discoveryCurve,
  effortByPlace,
  effortByYear,
  type Discovery,
  type SiteEffort,
  type Year,
} from './effort';
import { exchangeOf, isTimed, resightingsOf, returnsByGrade } from './resightings';
import type { Resighting, Returns } from './resightings';

export interface Description extends HistorySummary {
  occasions: string[];
  /** The dates on which anyone looked. A month or a year stands for sightings whose day is not known. */
  days: string[];
  years: Year[];
  places: SiteEffort[];
  discovery: Discovery[];
  /** Between known days. */
  resightings: Resighting[];
  exchange: Exchange[];
  grades: Returns[];
  composition: Composition;
  warnings: string[];
}

export function describeFieldwork({ rules, ...fieldwork }: Fieldwork & { rules: HistoryRules }): Description {
  const histories = buildHistories(fieldwork, rules);
  const { occasions, animals, effort } = histories;
  const resightings = resightingsOf(animals);
  const grades = recognisableGrades(scalesIn(rules).grades);
  return {
    ...summariseHistories(datasetOf(histories, rules.occasion).data),
    occasions,
    days: effort.flatMap(datesIn),
    years: effortByYear(fieldwork, histories, rules),
    places: effortByPlace(fieldwork, histories, rules),
    discovery: discoveryCurve(animals),
    resightings: resightings.filter(isTimed),
    exchange: exchangeOf(resightings),
    grades: returnsByGrade(animals, grades),
    composition: compositionOf(animals, grades),
    warnings: histories.warnings,
  };
}
