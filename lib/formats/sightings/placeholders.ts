// What people write in place of an ID. Taken for one, each would become a much-travelled animal.
import { folded, saysUnknown } from '../cells/cell';
import { ANIMALS } from './headers';

const IDENTIFIED =
  "id(s|'?e?d|able)?|ident\\w*|match\\w*|mark(ed|s|ings)|assigned|catalog\\w*|distinct\\w*|recogni\\w+|confirmed";
const PHOTO = '(photo(graph)?|foto|pic(ture)?|image|shot|crop)(s|ed)?';
const CLASS = 'calf|calves|neonate|newborn|yoy|juv(enile)?|sub ?adult|adult|male|female';
const ANIMAL = `(${ANIMALS}|${CLASS}|id)`;

/** Animals are named "No Tip", "Bad Boy" and "Check Mark", so a phrase needs more than its first word. */
const KINDS = {
  filler: `(x{2,}|z{3,}|[*#+/?]+)|[a-z]{1,5} (x{3,}|\\?{2,})|#(ref!|value!|name\\?)`,
  pointer: '(see|refer to|same as|voir|siehe) \\S.*',
  denial: `(un|non?|not( yet)?( in( the)?)?|without|(cannot|can'?t|could ?n[o']t|unable to)( be)?) ?(${IDENTIFIED}|${PHOTO}|seen|visible|sure|certain|clear|usable)( ${ANIMAL}| yet| possible| found| taken)?|unid|n[./] ?(i|id)|sin (id|identificar)`,
  unknown: `unk(nown)? ?${ANIMAL}|desconocid[oa]|inconnue?|unbekannt`,
  poorPhoto: `(too |very )?(poor|bad|low|blurr(y|ed))( ${PHOTO})?( quality| q| ${PHOTO})+|(too )?(poor|blurr(y|ed))|too (far|dark|small)|out of focus`,
  pending: `new( ?id| ${ANIMAL})?|pending|tb[acd]|to (do|be \\w+|match|check|id|identify)|(needs?|awaiting) (${IDENTIFIED}|review|check\\w*)`,
  class: `${CLASS}|clean( fin)?`,
};

const NO_ANIMAL = new RegExp(`^(${Object.values(KINDS).join('|')})[.?]?$`);

export function namesNoAnimal(written: string): boolean {
  const text = written.replace(/^[([](.*)[)\]]$/, '$1');
  if (saysUnknown(text) || /^-(1|9+)$/.test(text)) return true;
  return NO_ANIMAL.test(
    folded(text)
      .replaceAll('’', "'")
      .replace(/[\p{Pd}_\s]+/gu, ' '),
  );
}
