import { attributeLabel } from '@/lib/marks/attributes';
import { vocabularyOf } from '@/lib/marks/vocabulary';
import { db, type Transaction } from '@/lib/platform/database/client';
import type { AuditEvent } from '@/lib/platform/database/generated/client';
import type { Person } from '../change';
import { claimText, findProposals } from '../identity/proposal-views';
import { EVENTS, type Action } from './events';
import { NEWEST_FIRST } from './order';
import { parseEvent, type ParsedEvent } from './stored';
import type { Glossary } from './wording';

const UUID_LENGTH = 36;

const valuesWithin = (value: unknown): unknown[] =>
  value !== null && typeof value === 'object' && !Array.isArray(value)
    ? Object.values(value).flatMap(valuesWithin)
    : [value];

function describe<Of extends Action>(event: ParsedEvent<Of> | null, glossary: Glossary): string {
  if (!event) return 'made a change whose record is damaged or from a newer Finmark';
  const { wording } = EVENTS[event.action];
  return typeof wording === 'string' ? wording : wording(event.details, glossary);
}

/** Each completes "Somebody …". Unless `named`, the subject goes without saying. */
export async function describeEvents(
  tx: Transaction,
  events: AuditEvent[],
  subjects: 'named' | 'unnamed',
): Promise<string[]> {
  if (events.length === 0) return [];
  const { studyId } = events[0];
  const mentioned = events.flatMap(({ subjectId, details }) => [subjectId, ...valuesWithin(details)]);
  const where = {
    id: {
      in: [
        ...new Set(
          mentioned.filter(
            (value): value is string => typeof value === 'string' && value.length === UUID_LENGTH,
          ),
        ),
      ],
    },
  };
  const names = new Map([
    ...(await tx.encounter.findMany({ where })).map(({ id, number }) => [id, `encounter ${number}`] as const),
    ...(await tx.group.findMany({ where })).map(({ id, number }) => [id, `group ${number}`] as const),
    ...(await tx.individual.findMany({ where })).map(({ id, code }) => [id, code] as const),
    ...(await tx.fin.findMany({ where, select: { id: true, photo: true } })).map(
      ({ id, photo }) => [id, photo.name] as const,
    ),
    ...(await findProposals(studyId, where)).map((proposal) => [proposal.id, claimText(proposal)] as const),
  ]);
  const vocabulary = vocabularyOf(await tx.study.findUniqueOrThrow({ where: { id: studyId } }));
  const glossary: Glossary = {
    nameOf: (id) => names.get(id) ?? 'it',
    labelOf: (key) => attributeLabel(key, vocabulary),
  };
  return events.map((event) => {
    const isNamed = (subjects === 'named' || event.action.startsWith('fin.')) && names.has(event.subjectId);
    return describe(parseEvent(event), glossary) + (isNamed ? ` (${glossary.nameOf(event.subjectId)})` : '');
  });
}

export interface AuditLine {
  id: string;
  at: Date;
  /** Null for the command. */
  who: string | null;
  what: string;
  undone: boolean;
}

/** Who did what to these things and when, newest first. */
export async function auditLogOf(
  { studyId, userId }: Person,
  subjectIds: string[],
  subjects: 'named' | 'unnamed',
): Promise<AuditLine[]> {
  const undecided = await db().proposal.findMany({
    where: {
      studyId,
      status: 'pending',
      proposedById: { not: userId },
      reviews: { none: { reviewerId: userId } },
    },
  });
  // Whoever may yet be asked for an opinion must not read those of the others here.
  const isSecret = ({ action, subjectId }: AuditEvent): boolean =>
    action === 'proposal.doubted' && undecided.some(({ encounterId }) => encounterId === subjectId);
  const events = (
    await db().auditEvent.findMany({
      where: { studyId, subjectId: { in: subjectIds } },
      include: { user: true },
      orderBy: NEWEST_FIRST,
    })
  ).filter((event) => !isSecret(event));
  const texts = await describeEvents(db(), events, subjects);
  return (
    events
      .map(({ id, createdAt, user, undoneAt }, index) => ({
        id,
        at: createdAt,
        who: user?.name ?? null,
        what: texts[index],
        undone: undoneAt !== null,
      }))
      // Every stroke of a cartoon is an event.
      .filter(
        ({ who, what, undone }, index, lines) =>
          lines[index - 1]?.who !== who ||
          lines[index - 1].what !== what ||
          lines[index - 1].undone !== undone,
      )
  );
}
