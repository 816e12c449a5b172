import { REGIONS, SIDES, type Region, type Side, type Vocabulary } from './vocabulary';

/** A term on a region, as "notch@trailing-top". */
export const attribute = (term: string, region: Region | ''): string => `${term}@${region}`;

export function partsOf(key: string): { term: string; region: Region | '' } {
  const [term, region = ''] = key.split('@');
  return { term, region: Object.hasOwn(REGIONS, region) ? (region as Region) : '' };
}

export function attributeLabel(key: string, { terms }: Pick<Vocabulary, 'terms'>): string {
  const { term, region } = partsOf(key);
  const name = terms.find((known) => known.key === term)?.label ?? `Any ${term} mark`;
  return `${name}: ${region ? REGIONS[region] : 'anywhere'}`;
}

export interface Described {
  attributes: readonly string[];
  cartoons: readonly { side: Side; attributes: readonly string[] }[];
}

/** What a person ticked, with what the cartoons show. */
export function attributesOf({ attributes, cartoons }: Described): string[] {
  return [...new Set([...attributes, ...cartoons.flatMap((cartoon) => cartoon.attributes)])].sort();
}

/** Whether the lack of a mark there means anything. An edge shows from either side, a surface only from its own. */
export function isDescribed(encounter: Described, region: Region): boolean {
  const side = SIDES.find((one) => one === region);
  if (!side) return encounter.attributes.length + encounter.cartoons.length > 0;
  return (
    encounter.cartoons.some((cartoon) => cartoon.side === side) ||
    encounter.attributes.some((key) => partsOf(key).region === side)
  );
}

/** Only on regions that were described both times. */
export function changedMarks(earlier: Described, later: Described): { gained: string[]; lost: string[] } {
  const onlyIn = (one: Described, other: Described): string[] =>
    attributesOf(one).filter((key) => {
      const { region } = partsOf(key);
      return region && isDescribed(other, region) && !attributesOf(other).includes(key);
    });
  return { gained: onlyIn(later, earlier), lost: onlyIn(earlier, later) };
}

/** Several encounters of one animal, read as one. */
export function pooled(encounters: readonly Described[]): Described {
  return {
    attributes: encounters.flatMap(({ attributes }) => attributes),
    cartoons: encounters.flatMap(({ cartoons }) => cartoons),
  };
}
