// Every kind of audit event: what it holds, and how it reads. Undoing one records others, so how that is done lies
// a step higher, in undo.ts. An action stays here for as long as a stored event may have it.
import { z } from 'zod';
import { layoutSchema } from '@/lib/geography/layout';
import { patchSchema } from '@/lib/marks/cartoon/patch';
import { SIDES } from '@/lib/marks/vocabulary';
import {
  Claim,
  ClaimState,
  ReviewVerdict,
  Role,
  TraceSource,
} from '@/lib/platform/database/generated/client';
import type { Upgrade } from '@/lib/versioned';
import { count, spellDate } from '@/lib/wording';
import { spellAdjustment, spellRegrouping } from '../groups/wording';
import { finMoveSchema, spellFinMove } from '../stacks/fin-move';
import { spellAmounts } from '../surveys/moving/wording';
import { spellEdit, type Glossary } from './wording';

interface EventKind<Details> {
  details: z.ZodType<Details>;
  /** Completes "Somebody …". */
  wording: string | ((details: Details, glossary: Glossary) => string);
  /** Adding one raises the version with which the action is recorded. */
  upgrades: Upgrade[];
}

function event<Details>(
  details: z.ZodType<Details>,
  wording: NoInfer<EventKind<Details>['wording']>,
  ...upgrades: Upgrade[]
): EventKind<Details> {
  return { details, wording, upgrades };
}

const [id, text, number] = [z.string(), z.string(), z.number()];
const fields = z.record(z.string(), z.unknown());
const changeOf = <Value extends z.ZodType>(value: Value) => z.object({ before: value, after: value });

const nothing = z.object({});
const edit = changeOf(fields);
const named = z.object({ name: text });
const role = z.object({ role: z.enum(Role) });
const track = z.object({ trackId: id });
const fate = z.object({ fate: z.enum(['bin', 'regroup']) });
const animal = z.object({ kind: z.enum(['individual', 'encounter']), id });
const proposal = z.object({ proposalId: id });
const objection = proposal.extend({ reason: text.nullable() });

const claim = proposal.extend({
  claim: z.enum(Claim),
  individualId: id.nullable(),
  targetEncounterId: id.nullable(),
  disputedId: id.nullable(),
  companionIds: z.array(id),
});

const surveyExchange = changeOf(z.looseObject({ surveyId: id.nullable() })).extend({ date: text });

const cartoonStep = z.object({
  side: z.enum(SIDES),
  attributes: z.array(text),
  removed: z.boolean(),
  revision: number,
  undo: z
    .object({
      /** Leads back from the new drawing. Null if there was no cartoon. */
      before: z.object({ revision: number, patch: patchSchema }).nullable(),
      /** The fin's main mark, if it was rubbed out. */
      lostGroup: text.nullable(),
    })
    .nullable(),
});

const traceCorrection = z.object({
  /** A stored trace, which has a version of its own. */
  before: z.unknown(),
  noFin: z.boolean(),
  undo: z
    .object({
      traceSource: z.enum(TraceSource).nullable(),
      doubtful: z.boolean(),
      hadSignature: z.boolean(),
      revisionAfter: text,
    })
    .nullable(),
});

const onProposal =
  (verb: string) =>
  ({ proposalId, reason }: { proposalId: string; reason?: string | null }, { nameOf }: Glossary): string =>
    `${verb}: ${nameOf(proposalId)}${reason ? `, “${reason}”` : ''}`;

const TABLE = {
  'study.created': event(named.extend({ preset: text }), 'created the study'),
  'study.renamed': event(
    changeOf(text),
    ({ before, after }) => `renamed the study from “${before}” to “${after}”`,
  ),
  'study.name-forgotten': event(named, ({ name }) => `gave up the study’s former name “${name}”`),
  'study.archived': event(nothing, 'archived the study'),
  'study.reopened': event(nothing, 'reopened the study'),
  'study.changed': event(edit, 'changed the protocol'),
  'study.vocabulary-changed': event(edit, 'changed the vocabulary'),
  'study.quality-redefined': event(edit, 'changed the quality scale'),
  'study.grades-redefined': event(edit, 'changed the grades of distinctiveness'),
  'design.changed': event(
    changeOf(z.unknown()).extend({ what: text }),
    ({ what }) => `changed ${what} in the study’s design`,
  ),
  'life-history.changed': event(changeOf(z.unknown()), 'changed the life history'),
  'layout.changed': event(
    changeOf(layoutSchema.partial()),
    ({ after }) => `changed the ${'outline' in after ? 'state space' : 'grid'}`,
  ),

  'member.invited': event(role, 'invited a colleague'),
  'member.uninvited': event(nothing, 'withdrew an invitation'),
  'member.joined': event(role, 'joined the study'),
  'member.changed': event(z.object({ playsSecondReviewer: z.boolean() }), 'switched roles'),
  'member.role-changed': event(changeOf(z.enum(Role)), 'changed a member’s role'),
  'member.removed': event(role, 'removed a member'),
  'member.reset-issued': event(nothing, 'made a link to reset a member’s password'),

  'survey.created': event(fields, 'created the survey'),
  'survey.changed': event(edit, spellEdit),
  'survey.completed': event(edit, spellEdit),
  'survey.clock-corrected': event(changeOf(z.record(id, text.nullable())), 'corrected a camera’s clock'),
  'survey.received': event(
    z.object({ photos: number, encounters: number, date: text }),
    (moved) => `moved ${spellAmounts(moved, 'a group')} to the survey of ${spellDate(moved.date)}`,
  ),
  'survey.binned': event(nothing, 'moved the survey to the bin'),
  'survey.restored': event(nothing, 'restored the survey'),
  'track.added': event(track.extend({ date: text }), ({ date }) => `added a track of ${spellDate(date)}`),
  'track.binned': event(track, 'moved a track to the bin'),
  'track.restored': event(track, 'restored a track'),
  'import.made': event(z.object({ source: text }), ({ source }) => `imported ${source}`),
  'import.undone': event(z.object({ keptByUndo: number }), 'undid an import'),

  'group.created': event(fields, 'entered the group'),
  'group.accepted': event(nothing, 'accepted the suggested group'),
  'group.changed': event(edit, spellEdit),
  'group.completed': event(edit, spellEdit),
  'group.adjusted': event(edit, spellAdjustment),
  'group.photos-placed': event(
    z.object({ photoIds: z.array(id), from: id.nullable(), to: id.nullable() }),
    ({ photoIds, to }) => `${to ? 'gave the group' : 'let go of'} ${count(photoIds.length, 'photo')}`,
  ),
  'group.split': event(named, ({ name }) => `split the group at ${name}`),
  'group.joined': event(nothing, 'joined the group with the next'),
  'group.absorbed': event(
    z.object({ intoId: id }),
    ({ intoId }, { nameOf }) => `made it part of ${nameOf(intoId)}`,
  ),
  'group.binned': event(z.object({ encounterIds: z.array(id) }), 'moved the group to the bin'),
  'group.restored': event(nothing, 'restored the group'),

  'photo.added': event(named.extend({ sha256: text }), 'added a photo'),
  'photo.traced': event(z.object({ fins: number, version: number }), 'traced a photo'),
  'photo.moved': event(z.object({ fromId: id.nullable() }), 'moved a photo to another survey'),
  'photo.fins-named': event(
    changeOf(z.record(id, id.nullable())).extend({ name: text, states: z.record(id, z.enum(ClaimState)) }),
    ({ name }) => `said which fin is whose in ${name}`,
  ),
  'fin.added': event(z.object({ photoId: id }), 'marked a missed fin'),
  'fin.scored': event(edit, 'scored a photo'),
  'fin.labelled': event(edit, spellEdit),
  'fin.picked': event(edit, ({ after }) => (after.picked ? 'picked a best photo' : 'passed over a photo')),
  'fin.put-in': event(edit, 'added a photo to an encounter'),
  'fin.taken-out': event(edit, 'took a photo out of its encounter'),
  'fin.set-aside': event(nothing, 'moved a photo to the bin'),
  'fin.brought-back': event(nothing, 'restored a photo'),
  'fin.trace-corrected': event(
    traceCorrection,
    ({ noFin }) => (noFin ? 'said that there is no fin' : 'corrected a trace'),
    (first) => ({ noFin: false, undo: null, ...first }),
  ),
  'fin.trace-accepted': event(z.object({ revision: text.nullable() }), 'accepted a trace', (first) => ({
    revision: null,
    ...first,
  })),

  'stack.fins-moved': event(finMoveSchema, (move, { nameOf }) => spellFinMove(move, nameOf)),
  'stack.kept-apart': event(z.object({ otherId: id }), 'said that two stacks are two animals'),
  'stack.accepted': event(nothing, 'accepted a stack'),

  'encounter.created': event(z.object({ finIds: z.array(id).optional() }), 'sorted photos into an encounter'),
  'encounter.changed': event(edit, spellEdit),
  'encounter.completed': event(edit, spellEdit),
  'encounter.fin-chosen': event(named.extend({ isAbsent: z.boolean() }), ({ name, isAbsent }) =>
    isAbsent ? `said that it is not in ${name}` : `chose its fin in ${name}`,
  ),
  'encounter.graded': event(edit, spellEdit),
  'encounter.described': event(edit, spellEdit),
  'encounter.identified': event(animal, ({ id }, { nameOf }) => `made it part of ${nameOf(id)}`),
  'encounter.linked': event(animal, ({ id }, { nameOf }) => `linked it to ${nameOf(id)}`),
  'encounter.moved': event(
    z.object({ fromId: id, toId: id }),
    ({ fromId, toId }, { nameOf }) => `moved it from ${nameOf(fromId)} to ${nameOf(toId)}`,
  ),
  'encounter.survey-changed': event(surveyExchange, ({ before, after, date }, glossary) => {
    const followed = Object.fromEntries(Object.entries(after).filter(([field]) => field !== 'surveyId'));
    const consequences = spellEdit({ before, after: followed }, glossary);
    return `moved it to the survey of ${spellDate(date)}${consequences && `, which ${consequences}`}`;
  }),
  'encounter.regrouped': event(edit, spellRegrouping),
  'encounter.binned': event(fate, ({ fate }) =>
    fate === 'bin' ? 'moved it to the bin' : 'sent its photos back to be sorted',
  ),
  'encounter.restored': event(fate, 'restored it from the bin'),
  'cartoon.drawn': event(
    cartoonStep,
    ({ side, removed }) => `${removed ? 'removed' : 'drew'} the ${side} cartoon`,
    (first) => ({ removed: false, revision: 0, undo: null, ...first }),
  ),

  'proposal.made': event(claim, onProposal('proposed')),
  'proposal.confirmed': event(proposal, onProposal('confirmed')),
  'proposal.doubted': event(objection.extend({ verdict: z.enum(ReviewVerdict) }), (doubt, glossary) =>
    onProposal(doubt.verdict === 'unsure' ? 'could not tell' : 'disagreed with')(doubt, glossary),
  ),
  'proposal.rejected': event(objection, onProposal('rejected')),
  'proposal.withdrawn': event(proposal, onProposal('withdrew')),
  'proposal.discussed': event(nothing, 'commented on a proposal'),
  'proposal.superseded': event(proposal, onProposal('made needless')),
  'proposal.undone': event(proposal, onProposal('undid the confirmation of')),
  'proposal.reopened': event(proposal, onProposal('put back in review')),
  'individual.created': event(z.object({ code: text }), 'entered it in the catalogue'),
  'individual.changed': event(edit, spellEdit),
  'individual.completed': event(edit, spellEdit),
  'individual.merged': event(
    z.object({ intoId: id }),
    ({ intoId }, { nameOf }) => `merged it into ${nameOf(intoId)}`,
  ),
  'suspicion.dismissed': event(
    z.object({ lookalikeId: id.nullable(), encounterId: id.nullable() }),
    'dismissed a suspected mistake',
  ),
  'trial.drawn': event(z.object({ photos: number, animals: number, seed: number }), 'started a blind trial'),
  'trial.finished': event(nothing, 'finished a blind trial'),

  'deployment.added': event(z.object({ tag: text }), ({ tag }) => `put tag ${tag} on an animal`),
  'deployment.changed': event(edit, 'corrected a tag’s deployment'),
  'deployment.removed': event(
    z.object({ encounterId: id.nullable(), tag: text, taggedOn: text, endedOn: text.nullable() }),
    ({ tag }) => `removed the deployment of tag ${tag}`,
  ),
  'detections.added': event(named.extend({ added: number }), ({ name }) => `added the detections of ${name}`),
  'detections.removed': event(named, ({ name }) => `removed the detections of ${name}`),
  'receiver.changed': event(edit, ({ after }) => `${'inArray' in after ? 'marked' : 'placed'} a receiver`),
  'receiver.clock-corrected': event(edit, 'corrected a receiver’s clock'),

  'analysis.started': event(nothing, 'started an analysis'),
  'analysis.uploaded': event(named, ({ name }) => `uploaded the capture histories in ${name}`),
  'analysis.deleted': event(nothing, 'deleted an analysis'),
  // Version 0.1.0 recorded these for spatial fits, checks and plans.
  'computation.started': event(nothing, 'started an analysis'),
  'computation.deleted': event(nothing, 'deleted an analysis'),
};

export type Action = keyof typeof TABLE;
export type Details<Of extends Action> = z.output<(typeof TABLE)[Of]['details']>;

/** Typed by action, so that code for any action still pairs it with its own details. */
export const EVENTS: { [Of in Action]: EventKind<Details<Of>> } = TABLE;
