// Which folders are an animal's, where teams keep further ones inside them: A1/left, A1/2019/best, A1/old.
import { folded } from '../cells/cell';
import { datesIn } from './found-dates';

/** What cameras and phones call their folders. */
export const CAMERA_FOLDER = /^(dcim|\d{3}[a-z_]\w{4})$/i;

const WORDS = new Set(
  `left right l r lhs rhs lt rt ld rd side sides both front top dorsal ventral lateral flank head tail body fluke flukes
  izquierda izquierdo izq derecha derecho der lado gauche droite droit links rechts esquerda esquerdo direita direito sinistra destra
  best good poor bad ok other others extra extras misc rest old older new newer archive archived backup copy copies duplicates
  crop crops cropped edit edits edited original originals orig unedited raw jpg jpeg tif tiff png scan scans slides small large
  thumbs thumbnails reference ref type selected selects rejects rejected resight resights resightings matches matched
  low high res quality to check of the and all photo photos foto fotos pic pics picture pictures image images shots
  fin fins catalog catalogue id ids animals individuals sharks dolphins males females calves adults juveniles`.split(
    /\s+/,
  ),
);
const YEARS = /^(19[5-9]|20\d)\d([-_ ](\d\d|\d{4}))?$/;
const COUNTED =
  /^(card|day|trip|part|camera|enc|encounter|sighting|survey|dive|site|station|season|group)[\W_]*\d*$/;

/** A name that tells what is in a folder, but not whose it is. */
export function isDescriptive(folder: string): boolean {
  const name = folded(folder);
  if (CAMERA_FOLDER.test(name) || YEARS.test(name) || COUNTED.test(name)) return true;
  if (datesIn(name).some(({ leads }) => leads)) return true;
  const words = name.split(/[^\p{L}\d]+/u).filter(Boolean);
  // L-2001 is an animal.
  const isWordy = words.some((word) => word.length > 2 && WORDS.has(word) && !/^(fin|ref|ids)$/.test(word));
  return words.length > 0 && words.every((word) => WORDS.has(word) || (isWordy && YEARS.test(word)));
}

interface Folder {
  name: string;
  hasPhotos: boolean;
  inner: Map<string, Folder>;
}

const innerOf = ({ inner }: Folder): Folder[] => [...inner.values()];
const hasNumber = ({ name }: Folder): boolean => /\d/.test(name.replace(/\b(19|20)\d\d\b/g, ''));
const shapeOf = ({ name }: Folder): string => folded(name).replace(/\d+/g, '#');

/** The nearest folders within this one whose names could be animals'. */
function namedIn(folder: Folder, owner = folder): Folder[] {
  return innerOf(folder).flatMap((inner) => {
    // "A1 left" in A1.
    const rest = inner.name.startsWith(owner.name) ? inner.name.slice(owner.name.length) : '';
    const saysNoMore = hasNumber(owner) && /^[\W_]/.test(rest) && isDescriptive(rest.replace(/^[\W_]+/, ''));
    const isMonthOrDay =
      folder !== owner && hasNumber(owner) && /^\d+$/.test(folder.name) && /^\d\d?$/.test(inner.name);
    return saysNoMore || isMonthOrDay || isDescriptive(inner.name) ? namedIn(inner, owner) : inner;
  });
}

/** Those of these folders, which lie side by side, that are animals' rather than sites', trips' or a catalogue's. */
function animalsAmong(folders: Folder[], { byNameOnly }: { byNameOnly: boolean }): Set<Folder> {
  const within = new Map(
    folders.filter(({ name }) => !isDescriptive(name)).map((one) => [one, namedIn(one)]),
  );
  const plain = [...within].flatMap(([folder, named]) => (named.length === 0 ? folder : []));
  const shapes = new Set(plain.filter(hasNumber).map(shapeOf));
  const innerNames = new Set([...within.values()].flat().map(({ name }) => folded(name)));

  function holdsOnlyItself(folder: Folder, named: Folder[]): boolean {
    if (named.some((inner) => shapes.has(shapeOf(inner)) || shapeOf(inner) === shapeOf(folder))) return false;
    const ids = named.filter(hasNumber).length;
    if (shapes.has(shapeOf(folder))) return plain.length >= ids;
    const holdsIds = ids > 0;
    if (!hasNumber(folder))
      return !holdsIds && folder.hasPhotos && plain.length > 0 && plain.length >= named.length;
    // A catalogue has more animals than ways of filing their photos.
    return !holdsIds && within.size > 1 && within.size >= innerNames.size;
  }
  const others = [...within].filter(([folder, named]) => !byNameOnly && holdsOnlyItself(folder, named));
  return new Set([...plain, ...others.map(([folder]) => folder)]);
}

function treeOf(paths: string[][]): Folder {
  const root: Folder = { name: '', hasPhotos: false, inner: new Map() };
  for (const folders of paths) {
    let folder = root;
    for (const name of folders) {
      const inner = folder.inner.get(name) ?? { name, hasPhotos: false, inner: new Map() };
      folder.inner.set(name, inner);
      folder = inner;
    }
    folder.hasPhotos = true;
  }
  return root;
}

/** Each path as if the photo lay straight in its animal's folder. With `byNameOnly`, only descriptive folders are left out. */
export function withoutSubfolders(names: string[], options = { byNameOnly: false }): string[] {
  const paths = names.map((name) => name.split('/').slice(0, -1));
  const [root, animals] = [treeOf(paths), new Set<Folder>()];
  function search(folder: Folder, holdsAll: boolean): void {
    const found = animalsAmong(innerOf(folder), options);
    for (const inner of innerOf(folder)) {
      const isAlone = holdsAll && folder.inner.size === 1;
      // Bay/2001 and Bay/2002 are more likely two animals than one called Bay.
      const isCatalogue = isAlone && !hasNumber(inner) && innerOf(inner).some(({ name }) => /\d/.test(name));
      if (found.has(inner) && !isCatalogue && !/\.zip$/i.test(inner.name)) animals.add(inner);
      else search(inner, isAlone);
    }
  }
  search(root, true);
  return names.map((name, at) => {
    let folder: Folder | undefined = root;
    const depth = paths[at].findIndex((inner) => (folder = folder?.inner.get(inner)) && animals.has(folder));
    return depth < 0
      ? name
      : [...paths[at].slice(0, depth + 1), name.slice(name.lastIndexOf('/') + 1)].join('/');
  });
}
