// What a row adds to an encounter that the study has already. It fills gaps, and overwrites nothing.
import { isDeepStrictEqual } from 'node:util';
import { isInputError } from '@/lib/errors';
import type { Change } from '@/lib/catalogue/change';
import { edit, revertEdit } from '@/lib/catalogue/audit/edits';
import type { Observed } from './rows';

const NOUNS = {
  time: 'time',
  site: 'site',
  latitude: 'position',
  longitude: 'position',
  seaState: 'sea state',
  behaviour: 'behaviour',
  groupSize: 'group size',
  lengthMetres: 'length',
  sex: 'sex',
  tags: 'tags',
  grade: 'grade',
  features: 'features',
  notes: 'notes',
  statedQuality: 'quality',
} satisfies Record<Exclude<keyof Observed, 'date'>, string>;

const FIELDS = Object.keys(NOUNS) as (keyof typeof NOUNS)[];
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
  return { hasFilled: gaps.length > 0, differences: [...new Set(differing.map((field) => NOUNS[field]))] };
}

/** `changeId` is the import's. An encounter in which someone has since changed one of the filled fields keeps them all. */
export async function takeBackCompletions(change: Change, changeId: string): Promise<void> {
  const where = { changeId, action: 'encounter.completed' };
  for (const event of await change.tx.auditEvent.findMany({ where })) {
    await revertEdit(change, event).catch((error: unknown) => {
      if (!isInputError(error)) throw error;
    });
  }
}
