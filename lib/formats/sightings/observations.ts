import { FEATURES } from '@/lib/marks/features';
import { folded, UnclearValue } from '../cells/cell';
import { hasPhotoExtension } from '../photo/format';
import type { SheetRow } from './types';

export function sexNamed(text: string): SheetRow['sex'] {
  const word = folded(text).replace(/\.$|(?<=male)s$|\ufe0f/g, '');
  if (/^(m|male|♂|macho|maschio|mannlich)$/.test(word)) return 'M';
  return /^(f|fem|female|♀|hembra|femea|femelle|femmina|weiblich)$/.test(word) ? 'F' : null;
}

export function parseSex(text: string): SheetRow['sex'] {
  const sex = sexNamed(text);
  if (sex || /^(u|unsexed)\.?$/i.test(text)) return sex;
  throw new UnclearValue('is not M, F or U');
}

export function parseFeatures(text: string): string[] {
  const scores = text.split(' | ');
  if (scores.every((score) => FEATURES.some(({ key }) => score.startsWith(`${key}@`)))) return scores;
  throw new UnclearValue('is not a list of features such as gills-left@II | profile@A');
}

/** A comma or semicolon parts two photos only after a file extension, since names contain them too. */
export function parseFiles(text: string): string[] {
  return text.split(/ \| |\n/).flatMap((list) => {
    const names = list
      .split(/(?<=\.\w{3,4})\s*[,;|]/)
      .map((name) => name.trim())
      .filter(Boolean);
    return names.every(hasPhotoExtension) ? names : list.trim();
  });
}
