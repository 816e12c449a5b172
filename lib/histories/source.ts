/** Where an analysis gets its data, and the other data sets that the same fieldwork could have given. */
import { SIDES } from '@/lib/marks/vocabulary';
import { count } from '@/lib/wording';
import { buildHistories } from './build';
import { datasetOf, type Dataset } from './dataset';
import { describeFieldwork, type Description } from './description';
import { assuming, type Match } from './matches';
import type { HistoryRules } from './rules';
import type { Fieldwork } from './sighting';

export interface CatalogueSource extends Fieldwork {
  kind: 'catalogue';
  rules: HistoryRules;
  /** Proposed and waiting for review; and suspected by the matcher's check. */
  pending: Match[];
  suspected: Match[];
}

export interface FileSource {
  kind: 'file';
  name: string;
  dataset: Dataset;
}

export type Source = CatalogueSource | FileSource;

export interface Variant {
  label: string;
  dataset: Dataset;
}

export interface Prepared {
  dataset: Dataset;
  variants: Variant[];
  /** A file holds nothing but histories. */
  description: Description | null;
}

/** Under 4 of 8, hardly a photo can be matched. */
const THRESHOLDS = [4, 5, 6, 7, 8];

export function datasetFrom(source: Source): Dataset {
  if (source.kind === 'file') return source.dataset;
  return datasetOf(buildHistories(source, source.rules), source.rules.occasion);
}

export function prepareSource(source: Source): Prepared {
  if (source.kind === 'file') return { dataset: source.dataset, variants: [], description: null };
  return {
    dataset: datasetFrom(source),
    variants: alternativesTo(source).map(([label, changes]) => ({
      label,
      dataset: datasetFrom({ ...source, ...changes }),
    })),
    description: describeFieldwork(source),
  };
}

type Alternative = [label: string, changes: Partial<CatalogueSource>];

function alternativesTo({ sightings, rules, pending, suspected }: CatalogueSource): Alternative[] {
  const isScored = sightings.some(({ quality }) => quality !== null);
  const thresholds = THRESHOLDS.filter((threshold) => isScored && threshold !== rules.minQuality);
  const sides = SIDES.filter((side) => !rules.side && sightings.some(({ sides }) => side in sides));
  const doubts: [string, Match[]][] = [
    ['pending', pending],
    ['suspected', suspected],
    ['pending or suspected', pending.length > 0 && suspected.length > 0 ? [...pending, ...suspected] : []],
  ];
  return [
    ...thresholds.map((minQuality): Alternative => [
      `Quality at least ${minQuality}`,
      { rules: { ...rules, minQuality } },
    ]),
    ...sides.map((side): Alternative => [`Only the ${side} side`, { rules: { ...rules, side } }]),
    ...doubts
      .filter(([, matches]) => matches.length > 0)
      .map(([kind, matches]): Alternative => [
        `With ${count(matches.length, `${kind} match`, `${kind} matches`)}`,
        { sightings: assuming(sightings, matches) },
      ]),
  ];
}
