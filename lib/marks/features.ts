import { BODY_REGION_KEYS, BODY_REGIONS, SIDES, type Pattern, type Side } from './vocabulary';

export interface Feature {
  key: string;
  label: string;
  pattern: Pattern;
  side: Side | null;
}

/** Winton et al. 2023: the dorsal profile, and the pigment pattern of four regions on each side. */
export const FEATURES: Feature[] = [
  { key: 'profile', label: 'Dorsal profile', pattern: 'profile', side: null },
  ...BODY_REGION_KEYS.flatMap((pattern) =>
    SIDES.map((side) => ({
      key: `${pattern}-${side}`,
      label: `${BODY_REGIONS[pattern]}, ${side}`,
      pattern,
      side,
    })),
  ),
];

export const featureScore = (key: string, type: string): string => `${key}@${type}`;

/** The types on record for each scored feature. Scorers may have differed, so there can be several. */
export type FeatureTypes = Map<string, Set<string>>;

export function featuresOf(encounters: readonly { features: readonly string[] }[]): FeatureTypes {
  const types: FeatureTypes = new Map();
  for (const score of encounters.flatMap(({ features }) => features)) {
    const cut = score.indexOf('@');
    const key = score.slice(0, cut);
    types.set(key, (types.get(key) ?? new Set<string>()).add(score.slice(cut + 1)));
  }
  return types;
}

export interface Agreement {
  agreeing: string[];
  differing: string[];
}

/** A feature that either animal lacks says nothing. */
export function compareFeatures(one: FeatureTypes, other: FeatureTypes): Agreement {
  const shared = FEATURES.filter(({ key }) => one.has(key) && other.has(key));
  const agrees = ({ key }: Feature): boolean =>
    [...(one.get(key) ?? [])].some((type) => other.get(key)?.has(type));
  return {
    agreeing: shared.filter(agrees).map(({ label }) => label),
    differing: shared.filter((feature) => !agrees(feature)).map(({ label }) => label),
  };
}

/** With three or four types, strangers often agree, while one animal seldom differs from itself. */
const DIFFERENCE_WEIGHT = 2;

export function agreementScore({ agreeing, differing }: Agreement): number {
  return agreeing.length - DIFFERENCE_WEIGHT * differing.length;
}
