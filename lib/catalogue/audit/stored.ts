// How audit events are read from the database.
import { InputError } from '@/lib/errors';
import type { Transaction } from '@/lib/platform/database/client';
import type { AuditEvent } from '@/lib/platform/database/generated/client';
import { EVENTS, type Action, type Details } from './events';
import { OLDEST_FIRST } from './order';

export type ParsedEvent<Of extends Action = Action> = {
  [One in Of]: Omit<AuditEvent, 'action' | 'details'> & { action: One; details: Details<One> };
}[Of];

export const UNREADABLE =
  'The record of this change is damaged or from a newer Finmark, so it cannot be undone. Correct it by hand.';

export const versionOf = (action: Action): number => EVENTS[action].upgrades.length + 1;

const isAction = (action: string): action is Action => Object.hasOwn(EVENTS, action);

function parseAs<Of extends Action>(action: Of, row: AuditEvent): ParsedEvent<Of> | null {
  if (row.version > versionOf(action)) return null;
  const { details, upgrades } = EVENTS[action];
  const current = upgrades
    .slice(row.version - 1)
    .reduce<Record<string, unknown>>((older, upgrade) => upgrade(older), Object(row.details));
  const parsed = details.safeParse(current);
  return parsed.success ? { ...row, action, details: parsed.data } : null;
}

/** Null if its action, its version or the form of its details is unknown. */
export function parseEvent(row: AuditEvent): ParsedEvent | null {
  return isAction(row.action) ? parseAs(row.action, row) : null;
}

/** The events of one action in a change, oldest first. Refuses if any is unreadable, since half an undo is no undo. */
export async function stepsOf<Of extends Action>(
  tx: Transaction,
  { changeId }: Pick<AuditEvent, 'changeId'>,
  action: Of,
): Promise<ParsedEvent<Of>[]> {
  const rows = await tx.auditEvent.findMany({ where: { changeId, action }, orderBy: OLDEST_FIRST });
  return rows.map((row) => {
    const step = parseAs(action, row);
    if (!step) throw new InputError(UNREADABLE);
    return step;
  });
}

export const subjectsOf = (events: { subjectId: string }[]): string[] =>
  events.map(({ subjectId }) => subjectId);
