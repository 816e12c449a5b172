import { folded, UnclearValue } from '../cells/cell';
import { hasPhotoExtension } from '../photo/format';
import type { Sighting } from './types';

const GRADES = ['A1', 'A2', 'B1', 'B2', 'C'] as const;

export function parseSex(text: string): Sighting['sex'] {
  const word = folded(text).replace(/\.$/, '');
  if (/^(m|male|♂|macho|maschio|mannlich)$/.test(word)) return 'M';
  if (/^(f|fem|female|♀|hembra|femea|femelle|femmina|weiblich)$/.test(word)) return 'F';
  if (/^(u|unsexed)$/.test(word)) return null;
  throw new UnclearValue('is not M, F or U');
}

export function parseGrade(text: string): Sighting['grade'] {
  const grade = GRADES.find((grade) => grade === text.toUpperCase().replace(/[-\s]/g, ''));
  if (!grade) throw new UnclearValue(`is not one of the grades ${GRADES.join(', ')}`);
  return grade;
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
