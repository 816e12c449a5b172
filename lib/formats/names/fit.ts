// Fits a pattern to all the paths of an import, which together show what one cannot: where the animals' folders are.
import { isDescriptive, withoutSubfolders } from './folders';
import { matchName, type NameParts, type Pattern } from './pattern';

export interface Fit {
  parts: NameParts;
  /** The pattern fits this way only once folders within an animal's are passed over. */
  isInferred: boolean;
}

const has = (pattern: Pattern, wildcard: string): boolean =>
  pattern.some((part) => 'wildcard' in part && part.wildcard === wildcard);

/** As in {individual}/* and {year}/{individual}/{date}*. */
function endsInAnimalsFolder(pattern: Pattern): boolean {
  const shape = pattern.map((part) => ('literal' in part ? part.literal : `{${part.wildcard}}`)).join('');
  return /(^|\/)\{individual\}\/[^/]*$/.test(shape) && !has(pattern, '**');
}

/** A pattern such as {individual}/{date}/* may end above a photo's "left" or "best". */
function matchAbove(pattern: Pattern, name: string): NameParts | null {
  const [, above, folder, file] = /^(.*\/)([^/]+)\/([^/]+)$/s.exec(name) ?? [];
  if (!folder || !isDescriptive(folder)) return null;
  return matchName(pattern, above + file) ?? matchAbove(pattern, above + file);
}

/** A stray photo beside the animals' folders does not make an animal of the folder that holds them. */
function matchEach(pattern: Pattern, names: string[]): (NameParts | null)[] {
  const holdFolders = new Set(names.flatMap((name) => /^([^/]+)\/.+\//.exec(name)?.[1] ?? []));
  return names.map((name) => {
    const parts = matchName(pattern, name);
    const folder = name.slice(0, name.lastIndexOf('/'));
    return holdFolders.has(folder) && folder === parts?.individual && !has(pattern, '**') ? null : parts;
  });
}

/** Null where the pattern does not fit. */
export function fitPattern(pattern: Pattern, names: string[]): (Fit | null)[] {
  const asTheyAre = matchEach(pattern, names);
  const shortened = endsInAnimalsFolder(pattern)
    ? withoutSubfolders(names, { byNameOnly: has(pattern, 'site') })
    : names;
  const isAnyShorter = shortened.some((name, at) => name !== names[at]);
  const byAnimal = isAnyShorter ? matchEach(pattern, shortened) : asTheyAre;
  return names.map((name, at) => {
    const parts = byAnimal[at] ?? asTheyAre[at] ?? matchAbove(pattern, name);
    return parts && { parts, isInferred: parts.individual !== asTheyAre[at]?.individual };
  });
}
