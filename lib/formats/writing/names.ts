// Users' IDs become the names of files and folders, on any system.

const LONGEST = 60;
const LONGEST_FILE_NAME = 200;
const FORBIDDEN = /[<>:"/\\|?*\p{C}]|^[.~$@=+\s-]|[.\s]$/gu;
const WINDOWS_DEVICE = /^(?=(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$))/i;

/** One part of a path, which cannot lead elsewhere, hide itself, or be refused by Windows. */
export function safeName(text: string): string {
  return [...text].slice(0, LONGEST).join('').replace(FORBIDDEN, '_').replace(WINDOWS_DEVICE, '_') || '_';
}

/**
 * A tidied name for each text, and no two that differ only in case, which most disks ignore.
 * Texts that need no tidying choose first, so that no animal goes by another's ID.
 */
export function distinctNames(
  texts: readonly string[],
  tidy: (text: string) => string,
  reserved: readonly string[] = [],
): Map<string, string> {
  const keyOf = (name: string): string => name.toUpperCase().toLowerCase().normalize('NFC');
  const taken = new Set(reserved.map(keyOf));
  const names = new Map<string, string>();
  const claim = (text: string, name: string): void => {
    if (names.has(text) || taken.has(keyOf(name))) return;
    taken.add(keyOf(name));
    names.set(text, name);
  };
  for (const text of texts) if (tidy(text) === text) claim(text, text);
  for (const text of texts) {
    claim(text, tidy(text));
    for (let copy = 2; !names.has(text); copy++) claim(text, `${tidy(text)}x${copy}`);
  }
  return names;
}

/** The last guard before a path is written into an archive or under a folder. */
export function requireInside(path: string): string {
  if (path.split('/').some((part) => /^\.{0,2}$|[\\:]/.test(part)))
    throw new Error(`The path ${JSON.stringify(path)} would leave its archive.`);
  return path;
}

/** A file's own name, changed only where some system would refuse it. */
export const safeFileName = (name: string): string =>
  [...name]
    .slice(-LONGEST_FILE_NAME)
    .join('')
    .replace(/[<>:"/\\|?*\p{C}]|^\./gu, '_')
    .replace(WINDOWS_DEVICE, '_');
