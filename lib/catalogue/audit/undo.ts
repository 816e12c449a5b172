import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import type { AuditEvent } from '@/lib/platform/database/generated/client';
import {
  binEncounter,
  restoreEncounter,
  restoreSurvey,
  setAside,
  binSurvey,
  type PhotoFate,
} from '../study/bin';
import { undoCartoonStep } from '../encounters/cartoons';
import { changeStudy, changeWithin, type Change, type Person } from '../change';
import { takeBackCorrection, type Retiming } from '../surveys/clock';
import { CHANGED_SINCE, detailsOf, revertEdit, subjectsOf, type EditDetails, type Undoer } from './edits';
import { takeBackConfirmation } from '../identity/effect';
import { takeBackProposal } from '../identity/propose';
import { takeBackDoubt } from '../identity/review';
import { kept } from '../kept';
import { takeBackPutIn } from '../surveys/moving/put-in';
import { takeBackMove } from '../surveys/moving/undo';
import { describeEvents } from './audit-log';
import { takeBackSurveyCorrection } from '../surveys/corrections';
import { TELEMETRY_UNDOERS } from '../telemetry/undo';
import { TRACE_UNDOERS } from '../fins/trace-undo';
import { revertLayout, type LayoutEdit } from '../surveys/tracks/layout';
import { binTrack, restoreTrack, takeBackTrack } from '../surveys/tracks/remove';
import { refuseLosses } from '../study/vocabulary';

const proposalOf = (event: AuditEvent): string => detailsOf<{ proposalId: string }>(event).proposalId;
const trackOf = (event: AuditEvent): string => detailsOf<{ trackId: string }>(event).trackId;

const EDITS = [
  'fin.scored',
  'fin.labelled',
  'fin.picked',
  'encounter.changed',
  'encounter.graded',
  'encounter.described',
  'individual.changed',
];

const putFinBack: Undoer = async (change, event) => {
  const { tx, actor } = change;
  const id = String(detailsOf<EditDetails>(event).before.encounterId);
  const encounter = await tx.encounter.findFirst({ where: { id, ...kept(actor.studyId) } });
  const fin = await tx.fin.findFirst({ where: { id: event.subjectId, setAside: false } });
  if (!encounter || !fin) throw new InputError(CHANGED_SINCE);
  await revertEdit(change, event);
};

const ungroup: Undoer = async (change, { subjectId: id }) => {
  if (await change.tx.encounter.findFirst({ where: { id, individualId: { not: null } } }))
    throw new InputError(
      'This encounter has been identified since. To ungroup it all the same, open its page.',
    );
  await binEncounter(change, id, 'regroup');
};

const UNDOERS: Partial<Record<string, Undoer>> = {
  ...Object.fromEntries(EDITS.map((action) => [action, revertEdit])),
  ...TELEMETRY_UNDOERS,
  ...TRACE_UNDOERS,
  'cartoon.drawn': undoCartoonStep,
  'study.vocabulary-changed': async (change, event) => {
    await revertEdit(change, event);
    await refuseLosses(change);
  },
  'fin.taken-out': putFinBack,
  'fin.put-in': takeBackPutIn,
  'survey.changed': takeBackSurveyCorrection,
  'survey.received': takeBackMove,
  'survey.created': (change, { subjectId }) => binSurvey(change, subjectId),
  'survey.binned': (change, { subjectId }) => restoreSurvey(change, subjectId),
  'survey.clock-corrected': (change, event) => takeBackCorrection(change, detailsOf<Retiming>(event)),
  'track.added': (change, event) => takeBackTrack(change, trackOf(event)),
  'track.binned': (change, event) => restoreTrack(change, trackOf(event)),
  'track.restored': (change, event) => binTrack(change, trackOf(event)),
  'layout.changed': (change, event) => revertLayout(change, detailsOf<LayoutEdit>(event)),
  'encounter.created': ungroup,
  'encounter.binned': (change, { subjectId }) => restoreEncounter(change, subjectId),
  'encounter.restored': (change, event) =>
    binEncounter(change, event.subjectId, detailsOf<{ fate: PhotoFate }>(event).fate),
  'proposal.made': (change, event) => takeBackProposal(change, proposalOf(event)),
  'proposal.doubted': (change, event) => takeBackDoubt(change, proposalOf(event)),
  'proposal.confirmed': (change, event) => takeBackConfirmation(change, proposalOf(event)),
};

type StepsUndoer = (change: Change, steps: AuditEvent[]) => Promise<void>;

/** A whole card of photos can go to the bin in one change, so these take all its steps at once. */
const BULK_UNDOERS: Partial<Record<string, StepsUndoer>> = {
  'fin.set-aside': (change, steps) => setAside(change, subjectsOf(steps), false),
  'fin.brought-back': (change, steps) => setAside(change, subjectsOf(steps), true),
};

function undoerOf(action: string): StepsUndoer | undefined {
  const undo = UNDOERS[action];
  if (!undo) return BULK_UNDOERS[action];
  return async (change, steps) => {
    for (const step of steps.toReversed()) await undo(change, step);
  };
}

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
    const [[what], undo] = [await describeEvents(tx, steps.slice(0, 1), 'named'), undoerOf(events[0].action)];
    if (!undo) throw new InputError(`Your last change cannot be undone from here: you ${what}.`);
    await undo(changeWithin(tx, person, null), steps);
    await tx.auditEvent.updateMany({ where: { changeId }, data: { undoneAt: new Date() } });
    return steps.length > 1 ? `${what}, and ${steps.length - 1} more` : what;
  });
}

export function countUndone({ studyId, userId }: Person): Promise<number> {
  return db().auditEvent.count({ where: { studyId, userId, undoneAt: { not: null } } });
}
