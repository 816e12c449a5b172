// What a row adds to an encounter that the study has already. It fills gaps, and overwrites nothing.
import { isDeepStrictEqual } from 'node:util';
import { isInputError } from '@/lib/errors';
import { namesIn } from '@/lib/fields/field';
import { fieldNoun } from '@/lib/fields/nouns';
import { IMPORTED_FIELDS } from '@/lib/formats/sightings/sheet-columns';
import type { Change } from '@/lib/catalogue/change';
import { edit, revertEdit } from '@/lib/catalogue/audit/edits';
import { stepsOf } from '@/lib/catalogue/audit/stored';
import type { Observed } from './rows';

const FIELDS = namesIn(IMPORTED_FIELDS).filter((name) => name !== 'date');
const nounFor = (name: string): string =>
  ['latitude', 'longitude'].includes(name) ? 'position' : fieldNoun(name);
const isEmpty = (value: unknown): boolean => value === null || isDeepStrictEqual(value, []);

export interface Completion {
  hasFilled: boolean;
  /** What the encounter says otherwise, in words. */
  differences: string[];
}

export async function completeEncounter(change: Change, id: string, row: Observed): Promise<Completion> {
  const stored = await change.tx.encounter.findUniqueOrThrow({ where: { id } });
  const stated = FIELDS.filter((field) => !isEmpty(row[field]));
  const gaps = stated.filter((field) => isEmpty(stored[field]));
  await edit(change, 'encounter.completed', id, Object.fromEntries(gaps.map((field) => [field, row[field]])));
  const differing = stated.filter(
    (field) => !gaps.includes(field) && !isDeepStrictEqual(stored[field], row[field]),
  );
  return { hasFilled: gaps.length > 0, differences: [...new Set(differing.map(nounFor))] };
}

/** `changeId` is the import's. An encounter in which someone has since changed one of the filled fields keeps them all. */
export async function takeBackCompletions(change: Change, changeId: string): Promise<void> {
  for (const event of await stepsOf(change.tx, { changeId }, 'encounter.completed')) {
    await revertEdit(change, event).catch((error: unknown) => {
      if (!isInputError(error)) throw error;
    });
  }
}
