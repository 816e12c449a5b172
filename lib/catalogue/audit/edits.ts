import { isDeepStrictEqual } from 'node:util';
import { InputError } from '@/lib/errors';
import type { Transaction } from '@/lib/platform/database/client';
import type {
  AuditEvent,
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
import type { Vocabulary } from '@/lib/marks/vocabulary';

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
  receiver: {
    read: (tx, studyId, id) => tx.receiver.findFirst({ where: { id, studyId } }),
    write: (tx, id, data) => tx.receiver.update({ where: { id }, data }),
  },
  deployment: {
    read: (tx, studyId, id) => tx.tagDeployment.findFirst({ where: { id, studyId } }),
    write: (tx, id, data) => tx.tagDeployment.update({ where: { id }, data }),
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

export type Undoer = (change: Change, event: AuditEvent) => Promise<void>;

export const detailsOf = <Details>({ details }: AuditEvent): Details => details as Details;

export const subjectsOf = (events: AuditEvent[]): string[] => events.map(({ subjectId }) => subjectId);

export const CHANGED_SINCE = 'This has been changed again since, so it cannot be undone. Correct it by hand.';

export const revertEdit: Undoer = async ({ tx, actor }, event) => {
  const { before, after } = detailsOf<EditDetails>(event);
  const name = event.action.split('.')[0] as Table;
  const row = found(await TABLES[name].read(tx, actor.studyId, event.subjectId), name);
  if (!isDeepStrictEqual(pick(row, Object.keys(after)), after)) throw new InputError(CHANGED_SINCE);
  await TABLES[name].write(tx, event.subjectId, before);
};
