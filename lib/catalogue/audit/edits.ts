import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@/lib/errors';
import type { Vocabulary } from '@/lib/marks/vocabulary';
import type { Transaction } from '@/lib/platform/database/client';
import type {
  Encounter,
  Fin,
  Individual,
  Prisma,
  Receiver,
  Survey,
  TagDeployment,
} from '@/lib/platform/database/generated/client';
import type { Change } from '../change';
import { found } from '../input';
import { kept } from '../kept';
import type { Action, Details } from './events';
import type { ParsedEvent } from './stored';
import type { Edit } from './wording';

interface Editable {
  study: { vocabulary: Vocabulary };
  survey: Partial<Survey>;
  fin: Partial<Omit<Fin, 'trace' | 'signature'>>;
  encounter: Partial<Encounter>;
  individual: Partial<Individual>;
  receiver: Partial<Omit<Receiver, 'clock'> & { clock: Prisma.InputJsonObject }>;
  deployment: Partial<TagDeployment>;
}

type Table = keyof Editable;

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
  receiver: {
    read: (tx, studyId, id) => tx.receiver.findFirst({ where: { id, studyId } }),
    write: (tx, id, data) => tx.receiver.update({ where: { id }, data }),
  },
  deployment: {
    read: (tx, studyId, id) => tx.tagDeployment.findFirst({ where: { id, studyId } }),
    write: (tx, id, data) => tx.tagDeployment.update({ where: { id }, data }),
  },
};

type HoldingAnEdit = { [Of in Action]: [Edit, Details<Of>] extends [Details<Of>, Edit] ? Of : never }[Action];
/** An edit's action begins with the name of its table. */
type EditAction = HoldingAnEdit & `${Table}.${string}`;

const tableOf = (action: EditAction): Table => action.split('.')[0] as Table;

const pick = (row: Record<string, unknown>, fields: string[]): Record<string, unknown> =>
  Object.fromEntries(fields.map((field) => [field, row[field]]));

/** Sets plain fields of a row in a way that `revertEdit` can take back. */
export async function edit<Name extends Table>(
  { tx, actor, record }: Change,
  action: EditAction & `${Name}.${string}`,
  id: string,
  values: Editable[Name],
): Promise<void> {
  const name = tableOf(action);
  const row = found(await TABLES[name].read(tx, actor.studyId, id), name);
  const changed = Object.entries(values).flatMap(([field, value]) =>
    isDeepStrictEqual(row[field], value) ? [] : field,
  );
  if (changed.length === 0) return;
  const after = pick(values, changed);
  await TABLES[name].write(tx, id, after);
  await record<EditAction>(action, id, { before: pick(row, changed), after });
}

export type Undoer<Of extends Action> = (change: Change, event: ParsedEvent<Of>) => Promise<void>;
export type Undoers = { [Of in Action]?: Undoer<Of> };

export const CHANGED_SINCE = 'This has been changed again since, so it cannot be undone. Correct it by hand.';

export const revertEdit: Undoer<EditAction> = async ({ tx, actor }, event) => {
  const { before, after } = event.details;
  const name = tableOf(event.action);
  const row = found(await TABLES[name].read(tx, actor.studyId, event.subjectId), name);
  if (!isDeepStrictEqual(pick(row, Object.keys(after)), after)) throw new InputError(CHANGED_SINCE);
  await TABLES[name].write(tx, event.subjectId, before);
};
