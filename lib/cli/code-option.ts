import { InvalidArgumentError, Option } from '@commander-js/extra-typings';
import {
  AS_NOTE,
  isPossible,
  spellPossible,
  UNKNOWN_SEX,
  type CodedField,
  type CodeMeaning,
} from '@/lib/formats/sightings/codes/meanings';
import { sexNamed } from '@/lib/formats/sightings/observations';

const FIELDS = new Map<string, CodedField>([
  ['sex', 'sex'],
  ['grade', 'grade'],
  ['distinctiveness', 'grade'],
  ['quality', 'quality'],
]);

const FORM = 'Write FIELD:CODE=MEANING,… as in "sex:1=M,2=F,0=U", where FIELD is sex, grade or quality.';

export const codesFlag = new Option(
  '--codes <FIELD:CODE=MEANING,...>',
  'what your own codes for sex, grade or quality mean: M, F or U, one of the study’s grades, a total of points on its scale, or "note"; repeatable',
).argParser(addCodes);

function meaningOf(field: CodedField, typed: string): string {
  if (/^notes?$/i.test(typed)) return AS_NOTE;
  return field !== 'sex' ? typed : /^u(nknown)?$/i.test(typed) ? UNKNOWN_SEX : (sexNamed(typed) ?? typed);
}

function addCodes(choice: string, earlier?: CodeMeaning[]): CodeMeaning[] {
  const [, name = '', list = ''] = /^(.*?):(.*)$/s.exec(choice) ?? [];
  const field = FIELDS.get(name.trim().toLowerCase());
  const pairs = [...list.matchAll(/(.+?)=([^,=]+)(?:,|$)/gy)];
  if (!field || !list || pairs.map(([pair]) => pair).join('') !== list) throw new InvalidArgumentError(FORM);
  const meanings = pairs.map(([, code, typed]) => ({
    field,
    code: code.trim(),
    meaning: meaningOf(field, typed.trim()),
  }));
  const wrong = meanings.find((one) => !isPossible(one));
  if (wrong)
    throw new InvalidArgumentError(
      `"${wrong.code}" cannot mean "${wrong.meaning}". Give ${spellPossible(field)}, or "note".`,
    );
  return [...(earlier ?? []), ...meanings];
}
