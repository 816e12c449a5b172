import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@/lib/errors';
import type { Transaction } from '@/lib/platform/database/client';
import type { Encounter, Fin, Individual, Prisma, Survey } from '@/lib/platform/database/generated/client';
import type { Change } from './change';
import { found } from './input';
import { kept } from './kept';
import type { Vocabulary } from '@/lib/marks/vocabulary';

interface Editable {
  study: { vocabulary: Vocabulary };
  survey: Partial<Survey>;
  fin: Partial<Omit<Fin, 'trace' | 'signature'>>;
  encounter: Partial<Encounter>;
  individual: Partial<Individual>;
}

type Table = keyof Editable;
type Values = Prisma.InputJsonObject;

interface Access {
  read: (tx: Transaction, studyId: string, id: string) => Promise<Record<string, unknown> | null>;
  write: (tx: Transaction, id: string, data: object) => Promise<unknown>;
}

const TABLES: Record<Table, Access> = {
  study: {
    read: (tx, id) => tx.study.findUnique({ where: { id } }),
    write: (tx, id, data) => tx.study.update({ where: { id }, data }),
  },
  survey: {
    read: (tx, studyId, id) => tx.survey.findFirst({ where: { id, ...kept(studyId) } }),
    write: (tx, id, data) => tx.survey.update({ where: { id }, data }),
  },
  fin: {
    read: (tx, studyId, id) => tx.fin.findFirst({ where: { id, photo: { studyId } } }),
    write: (tx, id, data) => tx.fin.update({ where: { id }, data }),
  },
  encounter: {
    read: (tx, studyId, id) => tx.encounter.findFirst({ where: { id, ...kept(studyId) } }),
    write: (tx, id, data) => tx.encounter.update({ where: { id }, data }),
  },
  individual: {
    read: (tx, studyId, id) => tx.individual.findFirst({ where: { id, studyId } }),
    write: (tx, id, data) => tx.individual.update({ where: { id }, data }),
  },
};

/** What the audit event of an edit holds: the fields that changed, and no others. */
export interface EditDetails {
  before: Values;
  after: Values;
}

const pick = (row: Record<string, unknown>, fields: string[]): Values =>
  Object.fromEntries(fields.map((field) => [field, row[field]])) as Values;

/** Sets plain fields of a row in a way that `revertEdit` can take back. */
export async function edit<Name extends Table>(
  { tx, actor, record }: Change,
  action: `${Name}.${string}`,
  id: string,
  values: Editable[Name],
): Promise<void> {
  const name = action.split('.')[0] as Table;
  const row = found(await TABLES[name].read(tx, actor.studyId, id), name);
  const changed = Object.entries(values).flatMap(([field, value]) =>
    isDeepStrictEqual(row[field], value) ? [] : field,
  );
  if (changed.length === 0) return;
  const after = pick(values, changed);
  await TABLES[name].write(tx, id, after);
  await record(action, id, { before: pick(row, changed), after });
}

export async function revertEdit(
  { tx, actor }: Change,
  action: string,
  id: string,
  { before, after }: EditDetails,
): Promise<void> {
  const name = action.split('.')[0] as Table;
  const row = found(await TABLES[name].read(tx, actor.studyId, id), name);
  if (!isDeepStrictEqual(pick(row, Object.keys(after)), after)) {
    throw new InputError('This has been changed again since, so it cannot be undone. Correct it by hand.');
  }
  await TABLES[name].write(tx, id, before);
}
