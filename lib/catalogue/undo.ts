import { InputError } from '@/lib/errors';
import type { AuditEvent } from '@/lib/platform/database/generated/client';
import { binEncounter, restoreEncounter, restoreSurvey, setAside, binSurvey } from './bin';
import { changeStudy, changeWithin, type Change, type Person } from './change';
import { retime, type PhotoTimes } from './clock';
import { revertEdit, type EditDetails } from './edits';
import { takeBackConfirmation } from './identity/effect';
import { takeBackProposal } from './identity/propose';
import { takeBackDoubt } from './identity/review';
import { describeEvents } from './story';
import { db } from '@/lib/platform/database/client';

type Undoer = (change: Change, event: AuditEvent) => Promise<void>;

const detailsOf = <Details>({ details }: AuditEvent): Details => details as Details;
const proposalOf = (event: AuditEvent): string => detailsOf<{ proposalId: string }>(event).proposalId;

const EDITS = [
  'study.vocabulary-changed',
  'survey.changed',
  'fin.scored',
  'fin.labelled',
  'fin.picked',
  'fin.taken-out',
  'encounter.changed',
  'encounter.graded',
  'encounter.described',
  'individual.changed',
];
const undoEdit: Undoer = (change, event) =>
  revertEdit(change, event.action, event.subjectId, detailsOf<EditDetails>(event));

const UNDOERS: Partial<Record<string, Undoer>> = {
  ...Object.fromEntries(EDITS.map((action) => [action, undoEdit])),
  'survey.created': (change, { subjectId }) => binSurvey(change, subjectId),
  'survey.binned': (change, { subjectId }) => restoreSurvey(change, subjectId),
  'survey.clock-corrected': (change, event) => retime(change, detailsOf<{ times: PhotoTimes }>(event).times),
  'fin.set-aside': (change, { subjectId }) => setAside(change, [subjectId], false),
  'fin.brought-back': (change, { subjectId }) => setAside(change, [subjectId], true),
  'encounter.created': (change, { subjectId }) => binEncounter(change, subjectId, 'regroup'),
  'encounter.binned': (change, { subjectId }) => restoreEncounter(change, subjectId),
  'encounter.restored': (change, { subjectId }) => binEncounter(change, subjectId, 'bin'),
  'proposal.made': (change, event) => takeBackProposal(change, proposalOf(event)),
  'proposal.doubted': (change, event) => takeBackDoubt(change, proposalOf(event)),
  'proposal.confirmed': (change, event) => takeBackConfirmation(change, proposalOf(event)),
};

/** Takes back a person's latest change, and says what that was. It never reaches past one that it cannot undo. */
export function undoLast(person: Person): Promise<string> {
  return changeStudy(person, async ({ tx }) => {
    const own = { studyId: person.studyId, userId: person.userId, undoneAt: null };
    const last = await tx.auditEvent.findFirst({
      where: { ...own, changeId: { not: null } },
      orderBy: { id: 'desc' },
    });
    if (!last) throw new InputError('You have changed nothing in this study yet.');
    const { changeId } = last;
    const events = await tx.auditEvent.findMany({ where: { changeId }, orderBy: { id: 'asc' } });
    // The first event says what was done. Those with other actions are its consequences.
    const steps = events.filter(({ action }) => action === events[0].action);
    const [[what], undo] = [await describeEvents(tx, steps.slice(0, 1), 'named'), UNDOERS[events[0].action]];
    if (!undo) throw new InputError(`Your last change cannot be undone from here: you ${what}.`);
    const undoing = changeWithin(tx, person, null);
    for (const step of steps.toReversed()) await undo(undoing, step);
    await tx.auditEvent.updateMany({ where: { changeId }, data: { undoneAt: new Date() } });
    return steps.length > 1 ? `${what}, and ${steps.length - 1} more` : what;
  });
}

export function countUndone({ studyId, userId }: Person): Promise<number> {
  return db().auditEvent.count({ where: { studyId, userId, undoneAt: { not: null } } });
}
