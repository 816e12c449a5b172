// Tells an animal's ID from the other words that teams put on their photos.

const CODE = /^(?:\p{L}{1,10}[-_ .]?){0,2}#?\d{1,6}(?:[-_./]?[\p{L}\d]{1,4}){0,2}$/u;
const LONGEST_CODE = 24;

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(?:${patterns.join('|')})$`, 'iu');

/** What a photo shows, how good it is, or how far the work on it has come. */
const DESCRIPTION = anyOf(
  '(left|right|l|r|lhs|rhs|ld|rd|both)( (sides?|dorsal|flank|fin))?',
  '(dorsal )?fins?|dorsal|ventral|flukes?|tail|caudal|head|body|flank|saddle( patch)?|gills?|underwater',
  '([\\p{L}-]+ ){0,2}(dolphin|shark|whale|porpoise|orca|manta|ray)s?|bottlenose|cetaceans?|tursiops( \\p{L}+)?',
  '(fe)?males?|cal(f|ves)|adults?|sub-?adults?|juveniles?|neonates?|mothers?',
  'best( of)?|good|fair|poor|bad|excellent|average|blurry|cropped|crop|original|raw|jpe?g|edited|selects?',
  'photo[- ]?ids?|ids?|catalog(ue)?d?|to ?do|done|to match|ignored|unconfirmed|clean|distinct(ive)?|marked',
  'feeding|foraging|travell?ing|resting|sociali[sz]ing|milling|breach(ing)?|boat|sea|ocean|wildlife',
  '(p?q|quality|dist(inctiveness)?|grade)[-_ ]?[0-5]',
);

/** Has the form of an ID, but numbers something else. */
const OTHER_NUMBER = anyOf(
  '(19|20)\\d\\d([-_/]\\d{1,4}){0,2}|(19|20)\\d{6}|\\d\\d?[-./]\\d\\d?[-./]\\d{2,4}',
  '(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|spring|summer|autumn|fall|winter|season)\\p{L}*[-_ ](19|20)\\d\\d',
  '_?(img|dsc[fn]?|pxl|gopr|dji|mg)[-_]?\\d.*|.*\\.(jpe?g|tiff?|png|cr[23]|nef|arw|dng)',
  '(survey|sighting|enc(ounter)?|group|trip|day|card|camera|roll|frame|site|station|transect|boat|bft|beaufort|iso)[-_ #]*\\d+',
  '\\d+ ?(mm|cm|m|stars?)|f/?\\d+\\.\\d|(canon|nikon|sony|eos|gopro|iphone)\\b.*',
);

export const isDescription = (word: string): boolean => DESCRIPTION.test(word);
export const isOtherNumber = (word: string): boolean => OTHER_NUMBER.test(word);

export const hasFormOfId = (word: string): boolean => word.length <= LONGEST_CODE && CODE.test(word);

export const looksLikeId = (word: string): boolean =>
  hasFormOfId(word) && !isDescription(word) && !isOtherNumber(word);

/** D1 to D4 are the usual grades of distinctiveness, and also the first dolphins of a catalogue. */
export function gradesAmong(ids: string[]): string[] {
  const lettered = ids.filter((id) => /^d\d+$/i.test(id));
  const areGrades = lettered.length < ids.length && lettered.every((id) => /^d[0-5]$/i.test(id));
  return areGrades ? lettered : [];
}

/** The name of a branch of the keyword tree that holds animals, or that holds something else. */
export const namesAnimals = (branch: string): boolean =>
  /\b(ids?|individuals?|identit(y|ies)|catalog(ue)?|(nick)?names?)\b/i.test(branch.replaceAll('_', ' '));

export const namesOtherThings = (branch: string): boolean =>
  /\b(sites?|places?|locations?|areas?|surveys?|trips?|sightings?|groups?|encounters?|dates?|years?|seasons?|quality|grades?|distinctiveness|sides?|aspects?|views?|sex|age|status|behaviou?rs?|boats?|vessels?|cameras?|gear|crew|photographers?|darktable)\b/i.test(
    branch.replaceAll('_', ' '),
  );

/** "A1, A2 & A3", or "WS-012 left 2019". A part without any code is taken for a name. */
export function wordsInTitle(title: string): string[] {
  return title.split(/[,;&+]| and | with /).flatMap((written) => {
    const part = written.trim();
    if (isOtherNumber(part)) return part;
    const words = part.split(/[\s()]+/).filter((word) => word && !isDescription(word));
    const kept = words.filter((word) => !isOtherNumber(word));
    const codes = kept.filter(looksLikeId);
    if (kept.length === 1 && codes.length === 0) {
      // As in a file's name: WS-012_20191023_L.
      const [first, ...others] = kept[0].split('_');
      if (others.length > 0 && looksLikeId(first)) return first;
    }
    const isOneCode = /^\p{Lu}\p{L}{0,2} \d+$/u.test(kept.join(' '));
    return codes.length > 0 && !isOneCode ? codes : kept.join(' ') || [];
  });
}
