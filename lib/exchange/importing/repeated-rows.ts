// Applies an import's statements to what the study has, and keeps them, so that an undo can work out what the
// remaining imports say.
import { groupBy, idsOf, pick } from '@/lib/collections';
import { isInputError } from '@/lib/errors';
import { Prisma } from '@/lib/platform/database/generated/client';
import { revertEdit } from '@/lib/catalogue/audit/edits';
import { stepsOf } from '@/lib/catalogue/audit/stored';
import type { Change } from '@/lib/catalogue/change';
import {
  applyStatement,
  differencesOf,
  statementFormat,
  unwind,
  type Fields,
  type Statement,
} from './statement';
import { personalFields, readSubjects, writeSubjects, type Subject } from './subjects';

export interface Repetition {
  id: string;
  /** The row's own, if it is to keep the thing when the import that made it is undone. */
  key?: string;
  statement: Statement;
}

export interface Effect {
  hasChanged: boolean;
  differences: string[];
}

/** Nobody needs to read about these in "Who did what". */
const UPKEEP = ['fromCamera', 'identityImported'];
const BATCH = 1000;

let written = 0;
/** They sort in the order of writing, since several rows of one import may be about one thing. */
const nextId = (importId: string): string => `${importId}.${String(++written).padStart(12, '0')}`;

const linkTo = (subject: Subject): Prisma.Sql => Prisma.raw(`"${subject}Id"`);

async function recordChanges(change: Change, subject: Subject, made: Repetition[]): Promise<void> {
  const events = made.flatMap(({ id, statement: { changed, edits } }) => {
    const names = Object.keys(changed?.after ?? {}).filter((name) => !UPKEEP.includes(name));
    if (!changed || names.length === 0) return [];
    const details = { before: pick(changed.before, names), after: pick(changed.after, names) };
    return { subjectId: id, details, isEdit: Boolean(edits) };
  });
  for (const [isEdit, own] of groupBy(events, (event) => event.isEdit))
    await change.recordEach(`${subject}.${isEdit ? 'changed' : 'completed'}`, own);
}

/** For up to some thousand at a time. It returns the effect of each. */
export async function applyStatements(
  change: Change,
  importId: string,
  subject: Subject,
  repetitions: Repetition[],
): Promise<Effect[]> {
  if (repetitions.length === 0) return [];
  const stored = await readSubjects(change, subject, idsOf(repetitions));
  const personal = await personalFields(change, idsOf(repetitions));
  const [altered, effects]: [Map<string, Fields>, Effect[]] = [new Map(), []];
  const made = repetitions.map(({ id, key, statement }) => {
    const before = altered.get(id) ?? stored.get(id) ?? {};
    const changed = applyStatement(before, statement, personal(id));
    const after = { ...before, ...changed?.after };
    if (changed) altered.set(id, after);
    const hasChanged = Object.keys(changed?.after ?? {}).some((name) => !UPKEEP.includes(name));
    effects.push({ hasChanged, differences: differencesOf(after, statement) });
    return { id, key, statement: { ...statement, changed } };
  });
  await writeSubjects(change, subject, altered);
  await recordChanges(change, subject, made);
  const rows = made.map(({ id, key, statement }) => ({
    ...{ id: nextId(importId), subject: id, key },
    statement: statementFormat.store(statement),
  }));
  await change.tx.$executeRaw`
    INSERT INTO "RepeatedRow" (id, "importId", ${linkTo(subject)}, key, statement)
    SELECT id, ${importId}, subject, key, statement
    FROM json_to_recordset(${JSON.stringify(rows)}::text::json) AS given(id text, subject text, key text, statement jsonb)`;
  return effects;
}

interface StoredRow {
  id: string;
  importId: string;
  subjectId: string;
  statement: unknown;
}

/**
 * Sets things to what they would be had this import never been made. `blank` is given for things that it made itself,
 * and holds the empty value of each field that it may have set.
 */
export async function replayWithout(
  change: Change,
  importId: string,
  subject: Subject,
  ids: string[],
  blank: Fields = {},
): Promise<void> {
  const { tx } = change;
  for (let start = 0; start < ids.length; start += BATCH) {
    const batch = ids.slice(start, start + BATCH);
    const rows = await tx.$queryRaw<StoredRow[]>`
      SELECT r.id, r."importId", r.${linkTo(subject)} AS "subjectId", r.statement
      FROM "RepeatedRow" r JOIN "Import" i ON i.id = r."importId"
      WHERE r.${linkTo(subject)} = ANY(${batch}) AND r.statement IS NOT NULL ORDER BY i."createdAt", r.id`;
    const bySubject = groupBy(rows, ({ subjectId }) => subjectId);
    const [stored, personal] = [
      await readSubjects(change, subject, batch),
      await personalFields(change, batch),
    ];
    const restated: Record<string, object> = {};
    for (const [id, fields] of stored) {
      const own = bySubject.get(id) ?? [];
      const statements = own.map(({ statement }) => statementFormat.load(statement));
      const { base, frozen } = unwind(fields, statements);
      let state = { ...base, ...blank };
      for (const [at, statement] of statements.entries()) {
        if (own[at].importId === importId) continue;
        const open = Object.keys(statement.edits ?? {}).filter((name) => !frozen.includes(name));
        const edits = statement.edits && pick(statement.edits, open);
        // What is unwound was not yet a person's when this statement filled it.
        const filled = Object.keys(statement.changed?.after ?? {});
        const closed = [...frozen, ...personal(id).filter((name) => !filled.includes(name))];
        const changed = applyStatement(state, { ...statement, edits }, closed);
        restated[own[at].id] = statementFormat.store({ ...statement, changed });
        state = { ...state, ...changed?.after };
      }
      stored.set(id, state);
    }
    await writeSubjects(change, subject, stored);
    await tx.$executeRaw`
      UPDATE "RepeatedRow" r SET statement = given.value
      FROM jsonb_each(${JSON.stringify(restated)}::text::jsonb) given WHERE r.id = given.key`;
    await tx.$executeRaw`
      DELETE FROM "RepeatedRow" WHERE "importId" = ${importId} AND ${linkTo(subject)} = ANY(${batch})`;
  }
}

/** Takes back whatever an import changed in things that it did not make. `changeId` is the import's. */
export async function takeBackStatements(
  change: Change,
  importId: string,
  changeId: string | null,
): Promise<void> {
  const { tx } = change;
  const hasStatements = await tx.repeatedRow.findFirst({ where: { importId }, select: { id: true } });
  if (!hasStatements && changeId) return takeBackCompletions(change, changeId);
  for (const subject of ['encounter', 'individual', 'group', 'survey'] as const) {
    const changed = await tx.$queryRaw<{ id: string }[]>`
      SELECT DISTINCT ${linkTo(subject)} AS id FROM "RepeatedRow"
      WHERE "importId" = ${importId} AND ${linkTo(subject)} IS NOT NULL AND statement -> 'changed' IS NOT NULL`;
    await replayWithout(change, importId, subject, idsOf(changed));
  }
  await tx.repeatedRow.deleteMany({ where: { importId } });
}

/** Version 0.1.0 kept no statements, only the audit events of what they filled. */
async function takeBackCompletions(change: Change, changeId: string): Promise<void> {
  for (const event of await stepsOf(change.tx, { changeId }, 'encounter.completed')) {
    await revertEdit(change, event).catch((error: unknown) => {
      if (!isInputError(error)) throw error;
    });
  }
}
