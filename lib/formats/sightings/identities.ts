import { groupBy } from '@/lib/collections';
import { saysUnknown, type Assume } from '../cells/cell';
import { namesNoAnimal } from './placeholders';
import type { SheetOptions, SheetRow } from './types';

const NO_IDENTITY =
  /^(unk(nown)? ?(id|individual|animal|shark|dolphin|whale|manta|fin)|(un|no|not) ?(id'?d?|ident(ified|ifiable)?|match(ed)?|mark(ed|s)|assigned)|new( id)?|pending|tb[acd]|#(ref!|value!|name\?))[.?]?$/i;

/** ="007" and '007 are how people stop a spreadsheet from dropping zeros. */
const KEPT_AS_TEXT = /^="([^"]+)"$|^'(0\d+)$/;

/** A word processor puts these for hyphens. They can be seen, so a person says whether they matter. */
const LONG_DASHES = /[‒–—―−]/g;

/** The cell as the key of its row holds it. Studies store those keys, so this never learns another mark or word. */
export function idInKey(text: string): string | null {
  const id = text
    .replace(/[\u200b\u2060\u00ad]/g, '')
    .replaceAll('\u00a0', ' ')
    .trim()
    .replace(KEPT_AS_TEXT, '$1$2');
  return saysUnknown(id) || NO_IDENTITY.test(id.replace(/[-_\s]+/g, ' ')) ? null : id;
}

/** Without the marks that nobody sees, and with the plain form of each hyphen, space and wide letter. */
export function plainId(id: string): string {
  if (/^[ -~]*$/.test(id)) return id;
  return id
    .replace(/\p{Default_Ignorable_Code_Point}|[^\P{Cc}\s]/gu, '')
    .replace(/[\u2010\u2011\ufe63]/g, '-')
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .trim();
}

/** An animal's ID as text, or null for the words that would otherwise become one much-travelled animal. */
export function parseIdentity(text: string, assume: Assume): string | null {
  const id = idInKey(plainId(text));
  if (id === null || namesNoAnimal(id)) {
    assume('is taken as an unidentified animal');
    return null;
  }
  if (/^(calf|cria) (of|de) |'s calf$|^(unk(nown)?|unid|new)[-_ ]?\d+$|^(0+|9{3,})$/i.test(id))
    assume('is taken as the ID of one animal, the same on every day');
  if (/\?|[,;&] ?\S/.test(id)) assume('is taken whole, as the ID of one animal');
  if (/^(\d{4}-\d\d-\d\d|\d(\.\d+)?E\+\d+)$/.test(id))
    assume('may be an ID that a spreadsheet has converted');
  return id;
}

/** Takes its ID from a sighting whose team writes that for no animal. */
export function withoutNotAnimals(sighting: SheetRow, notAnimals: readonly string[]): SheetRow {
  const { individual, keyId = individual, extra } = sighting;
  if (individual === null || keyId === null) return sighting;
  if (!notAnimals.some((id) => withoutCaseOrSpacing(id) === withoutCaseOrSpacing(individual)))
    return sighting;
  return { ...sighting, individual: null, keyId, extra: { ...extra, 'Written for the ID': individual } };
}

/** IDs that agree in this form may be one animal, which only the user can say. */
export const withoutCaseOrSpacing = (id: string): string =>
  plainId(id).toLowerCase().replace(/\s/g, '').replace(LONG_DASHES, '-');

/** For "differ only in …". */
export const whatDiffers = (ids: string[]): string =>
  ids.join().search(LONG_DASHES) < 0 ? 'case or spacing' : 'case, spacing or the length of a dash';
const withoutPadding = (id: string): string => withoutCaseOrSpacing(id).replace(/(?<!\d)0+(?=\d)|[-_]/g, '');

/** Applies the user's answer about look-alike IDs. As one animal, they take the spelling that comes first. */
export function settleSimilarIds(
  sightings: SheetRow[],
  answer: SheetOptions['similarIds'],
): { sightings: SheetRow[]; similarIds: string[][] } {
  if (answer === 'different') return { sightings, similarIds: [] };
  const groups = lookAlikes(new Set(sightings.map(({ individual }) => individual)), withoutCaseOrSpacing);
  if (answer === undefined) return { sightings, similarIds: groups };

  const spellings = new Map<string | null, string>(groups.flatMap((ids) => ids.map((id) => [id, ids[0]])));
  return {
    sightings: sightings.map((one) => ({
      ...one,
      individual: spellings.get(one.individual) ?? one.individual,
    })),
    similarIds: [],
  };
}

/** 007 and 7, or WS-1 and WS1, stay different animals, but the user should know of them. */
export function paddingWarnings(
  written: Set<string | null>,
  matters: (ids: string[]) => boolean = () => true,
): string[] {
  const groups = lookAlikes(written, withoutPadding).filter(
    (ids) => new Set(ids.map(withoutCaseOrSpacing)).size > 1 && matters(ids),
  );
  if (groups.length === 0) return [];
  const others = groups.length > 1 ? ` (and ${groups.length - 1} more such)` : '';
  return [
    `The IDs "${groups[0].join('", "')}"${others} differ only in zeros or dashes, and count as different animals.`,
  ];
}

function lookAlikes(written: Set<string | null>, keyOf: (id: string) => string): string[][] {
  const ids = [...written].filter((id) => id !== null);
  return [...groupBy(ids, keyOf).values()].filter((alike) => alike.length > 1);
}
