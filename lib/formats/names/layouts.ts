import { fitPattern } from './fit';
import { CAMERA_FOLDER, isDescriptive } from './folders';
import { parsePattern } from './pattern';

/** The usual ways of filing photos. Where several fit, the earlier says more. */
export const LAYOUTS = [
  { pattern: '{year}/{month}/{day}/{individual}/*', label: 'Folders by year, month, day and animal' },
  { pattern: '{date}/{individual}/*', label: 'Folders by date, then by animal' },
  { pattern: '{individual}/{date}/*', label: 'Folders by animal, then by date' },
  { pattern: '{individual}/{date}*', label: 'A folder per animal, and names that start with the date' },
  { pattern: '{individual}_{date}*', label: 'Names with the ID, then the date' },
  { pattern: '{date}_{individual}_*', label: 'Names with the date, then the ID' },
  { pattern: '{year}/{individual}/*', label: 'Folders by year, then by animal' },
  { pattern: '{individual}/*', label: 'A folder per animal' },
];

/** What cameras, phones and a day's sorting call things. */
const NO_ANIMAL =
  /^(dcim|\d{3}[a-z_]\w{4}|img|dsc|pxl|photos?|images?|raw|jpe?g|left|right|(card|day|trip|part|camera)\W?\d*|[\d\W_]{8,}|(19|20)\d\d)$/i;
const FITTING_SHARE = 0.8;

export const isNoAnimal = (id: string): boolean =>
  NO_ANIMAL.test(id) || (id.length > 1 && /^\p{L}/u.test(id) && isDescriptive(id));

/** A copied card lies in a folder named after its day or its photographer. */
const isOnCard = (name: string): boolean => name.split('/').some((folder) => CAMERA_FOLDER.test(folder));

/** A layout that seems to name several animals. It is offered, never applied unasked. */
export function likelyLayout(names: string[]): (typeof LAYOUTS)[number] | undefined {
  return LAYOUTS.find(({ pattern }) => {
    const ids = fitPattern(parsePattern(pattern), names)
      .flatMap((fit, at) => (fit?.isInferred && isOnCard(names[at]) ? [] : (fit?.parts.individual ?? [])))
      .filter((id) => !isNoAnimal(id));
    return ids.length >= FITTING_SHARE * names.length && new Set(ids).size > 1;
  });
}
