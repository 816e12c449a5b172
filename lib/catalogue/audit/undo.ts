// Which audit events can be undone, and how.
import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import { binEncounter, restoreEncounter, restoreSurvey, setAside, binSurvey } from '../study/bin';
import { undoCartoonStep } from '../encounters/cartoons';
import { changeStudy, type Change, type Person } from '../change';
import { takeBackCorrection } from '../surveys/clock';
import { GROUP_STEPS, GROUP_UNDOERS, withGroupSteps } from '../groups/undo';
import { takeBackProposal } from '../identity/propose';
import { takeBackOwnConfirmation, takeBackWithdrawal } from '../identity/reopen';
import { takeBackDoubt } from '../identity/review';
import { kept } from '../kept';
import { sortAgain } from '../encounters/sorting';
import { takeBackStack } from '../stacks/accept';
import { takeBackFinMove, takeBackKeepingApart } from '../stacks/save-edit';
import { takeBackPutIn } from '../surveys/moving/put-in';
import { takeBackMove } from '../surveys/moving/undo';
import { takeBackSurveyCorrection } from '../surveys/corrections';
import { TELEMETRY_UNDOERS } from '../telemetry/undo';
import { TRACE_UNDOERS } from '../fins/trace-undo';
import { takeBackAnswer } from '../frames/answer';
import { revertLayout } from '../surveys/tracks/layout';
import { binTrack, restoreTrack, takeBackTrack } from '../surveys/tracks/remove';
import { takeBackGrade, takeBackScale } from '../study/scale-changes';
import { refuseLosses } from '../study/vocabulary';
import { describeEvents } from './audit-log';
import { CHANGED_SINCE, revertEdit, type Undoer, type Undoers } from './edits';
import type { Action } from './events';
import { NEWEST_FIRST, OLDEST_FIRST } from './order';
import { parseEvent, stepsOf, subjectsOf, UNREADABLE, type ParsedEvent } from './stored';

const putFinBack: Undoer<'fin.taken-out'> = async (change, event) => {
  const { tx, actor } = change;
  const id = String(event.details.before.encounterId);
  const encounter = await tx.encounter.findFirst({ where: { id, ...kept(actor.studyId) } });
  const fin = await tx.fin.findFirst({ where: { id: event.subjectId, setAside: false } });
  if (!encounter || !fin) throw new InputError(CHANGED_SINCE);
  await revertEdit(change, event);
};

const UNDOERS: Undoers = {
  ...TELEMETRY_UNDOERS,
  ...TRACE_UNDOERS,
  ...GROUP_UNDOERS,
  'study.vocabulary-changed': async (change, event) => {
    await revertEdit(change, event);
    await refuseLosses(change);
  },
  'study.quality-redefined': takeBackScale,
  'study.grades-redefined': takeBackScale,
  'layout.changed': (change, { details }) => revertLayout(change, details),
  'survey.created': (change, { subjectId }) => binSurvey(change, subjectId),
  'survey.changed': takeBackSurveyCorrection,
  'survey.clock-corrected': (change, { details }) => takeBackCorrection(change, details),
  'survey.received': takeBackMove,
  'survey.binned': (change, { subjectId }) => restoreSurvey(change, subjectId),
  'track.added': (change, { details }) => takeBackTrack(change, details.trackId),
  'track.binned': (change, { details }) => restoreTrack(change, details.trackId),
  'track.restored': (change, { details }) => binTrack(change, details.trackId),
  'photo.fins-named': takeBackAnswer,
  'fin.scored': revertEdit,
  'fin.labelled': revertEdit,
  'fin.picked': revertEdit,
  'fin.put-in': takeBackPutIn,
  'fin.taken-out': putFinBack,
  'stack.fins-moved': takeBackFinMove,
  'stack.kept-apart': takeBackKeepingApart,
  'stack.accepted': takeBackStack,
  'encounter.created': (change, { subjectId }) => sortAgain(change, subjectId),
  'encounter.changed': revertEdit,
  'encounter.graded': takeBackGrade,
  'encounter.described': revertEdit,
  'encounter.binned': (change, { subjectId }) => restoreEncounter(change, subjectId),
  'encounter.restored': (change, { subjectId, details }) => binEncounter(change, subjectId, details.fate),
  'cartoon.drawn': undoCartoonStep,
  'proposal.made': (change, { details }) => takeBackProposal(change, details.proposalId),
  'proposal.doubted': (change, { details }) => takeBackDoubt(change, details.proposalId),
  'proposal.confirmed': (change, { details }) => takeBackOwnConfirmation(change, details.proposalId),
  'proposal.withdrawn': (change, { details }) => takeBackWithdrawal(change, details.proposalId),
  'individual.changed': revertEdit,
};

/** A whole card of photos can go to the bin in one change, so these take all its subjects at once. */
const BULK_UNDOERS: { [Of in Action]?: (change: Change, subjectIds: string[]) => Promise<void> } = {
  'fin.set-aside': (change, finIds) => setAside(change, finIds, false),
  'fin.brought-back': (change, finIds) => setAside(change, finIds, true),
};

/** Returns how many steps it took back. */
async function undoSteps<Of extends Action>(
  change: Change,
  first: ParsedEvent<Of>,
  what: string,
): Promise<number> {
  const [undoOne, undoAll] = [UNDOERS[first.action], BULK_UNDOERS[first.action]];
  const steps = await stepsOf<Of>(change.tx, first, first.action);
  if (undoAll) await undoAll(change, subjectsOf(steps));
  else if (undoOne) for (const step of steps.toReversed()) await undoOne(change, step);
  else throw new InputError(`Your last change cannot be undone from here: you ${what}.`);
  return steps.length;
}

/** Takes back a person's latest change, and says what that was. It never reaches past one that it cannot undo. */
export function undoLast(person: Person): Promise<string> {
  return changeStudy(person, async ({ tx, withoutUndo }) => {
    const own = { studyId: person.studyId, userId: person.userId, undoneAt: null, changeId: { not: null } };
    const last = await tx.auditEvent.findFirst({ where: own, orderBy: NEWEST_FIRST });
    if (!last) throw new InputError('You have changed nothing in this study yet.');
    const where = { changeId: last.changeId };
    // The first event says what was done. Those with other actions are its consequences, as are its steps with groups.
    const oldest = { where, orderBy: OLDEST_FIRST };
    const deed = await tx.auditEvent.findFirst({
      ...oldest,
      where: { ...where, action: { notIn: GROUP_STEPS } },
    });
    const stored = deed ?? (await tx.auditEvent.findFirstOrThrow(oldest));
    const first = parseEvent(stored);
    if (!first) throw new InputError(UNREADABLE);
    const [what] = await describeEvents(tx, [stored], 'named');
    const change = withoutUndo(person);
    const steps = await withGroupSteps(change, last.changeId, async () =>
      deed ? undoSteps(change, first, what) : 1,
    );
    await tx.auditEvent.updateMany({ where, data: { undoneAt: new Date() } });
    return steps > 1 ? `${what}, and ${steps - 1} more` : what;
  });
}

export function countUndone({ studyId, userId }: Person): Promise<number> {
  return db().auditEvent.count({ where: { studyId, userId, undoneAt: { not: null } } });
}
