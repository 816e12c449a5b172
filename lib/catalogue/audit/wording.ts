import { fieldNoun } from '@/lib/fields/nouns';
import { FEATURES } from '@/lib/marks/features';
import type { AuditEvent } from '@/lib/platform/database/generated/client';
import { spellDate } from '@/lib/wording';
import { spellAmounts } from '../surveys/moving/wording';

export interface Glossary {
  /** Of an encounter, individual, photo or proposal. */
  nameOf: (id: unknown) => string;
  labelOf: (attribute: string) => string;
}

type Details = Record<string, unknown>;
type Wording = (details: Details, glossary: Glossary) => string;

function valueText(field: string, value: unknown, { labelOf }: Glossary): string {
  if (value === null) return 'nothing';
  if (field === 'attributes' || field === 'markGroup') return `“${labelOf(String(value))}”`;
  const feature = field === 'features' && FEATURES.find(({ key }) => String(value).startsWith(`${key}@`));
  return feature
    ? `“${feature.label}: ${String(value).slice(feature.key.length + 1)}”`
    : `“${String(value)}”`;
}

const changes: Wording = (details, glossary) => {
  const [before, after] = [details.before, details.after] as Details[];
  return Object.keys(after)
    .flatMap((field) => {
      const [old, now] = [before[field], after[field]];
      const text = (value: unknown): string => valueText(field, value, glossary);
      if (!Array.isArray(old) || !Array.isArray(now)) {
        const name = fieldNoun(field);
        return old === null
          ? `set ${name} to ${text(now)}`
          : `changed ${name} from ${text(old)} to ${text(now)}`;
      }
      return [
        ...now.filter((item) => !old.includes(item)).map((item) => `added ${text(item)}`),
        ...old.filter((item) => !now.includes(item)).map((item) => `removed ${text(item)}`),
      ];
    })
    .join(', ');
};

const aboutProposal =
  (verb: string): Wording =>
  ({ proposalId, reason }, { nameOf }) =>
    `${verb}: ${nameOf(proposalId)}${reason ? `, “${String(reason)}”` : ''}`;

const changedSurvey: Wording = ({ before, after, date }, glossary) => {
  const followed = Object.fromEntries(
    Object.entries(after as Details).filter(([field]) => field !== 'surveyId'),
  );
  const consequences = changes({ before, after: followed }, glossary);
  return `moved it to the survey of ${spellDate(String(date))}${consequences && `, which ${consequences}`}`;
};

const WORDINGS: Partial<Record<string, string | Wording>> = {
  'survey.created': 'created the survey',
  'survey.changed': changes,
  'survey.clock-corrected': 'corrected a camera’s clock',
  'survey.received': ({ photos, encounters, date }) =>
    `moved ${spellAmounts({ photos: Number(photos), encounters: Number(encounters) })} to the survey of ${spellDate(String(date))}`,
  'survey.binned': 'moved the survey to the bin',
  'survey.restored': 'restored the survey',
  'track.added': ({ date }) => `added a track of ${spellDate(String(date))}`,
  'track.binned': 'moved a track to the bin',
  'track.restored': 'restored a track',
  'layout.changed': ({ after }) => `changed the ${'outline' in (after as Details) ? 'state space' : 'grid'}`,
  'photo.added': 'added a photo',
  'photo.moved': 'moved a photo to another survey',
  'import.made': ({ source }) => `imported ${String(source)}`,
  'import.undone': 'undid an import',
  'fin.added': 'marked a missed fin',
  'fin.scored': 'scored a photo',
  'fin.labelled': changes,
  'fin.picked': ({ after }) => ((after as Details).picked ? 'picked a best photo' : 'passed over a photo'),
  'fin.put-in': 'added a photo to an encounter',
  'fin.taken-out': 'took a photo out of its encounter',
  'fin.set-aside': 'moved a photo to the bin',
  'fin.brought-back': 'restored a photo',
  'fin.trace-corrected': ({ noFin }) => (noFin ? 'said that there is no fin' : 'corrected a trace'),
  'fin.trace-accepted': 'accepted a trace',
  'encounter.created': 'grouped photos into an encounter',
  'encounter.changed': changes,
  'encounter.completed': changes,
  'encounter.graded': changes,
  'encounter.described': changes,
  'encounter.identified': ({ id }, { nameOf }) => `made it part of ${nameOf(id)}`,
  'encounter.linked': ({ id }, { nameOf }) => `linked it to ${nameOf(id)}`,
  'encounter.moved': ({ fromId, toId }, { nameOf }) => `moved it from ${nameOf(fromId)} to ${nameOf(toId)}`,
  'encounter.survey-changed': changedSurvey,
  'encounter.binned': ({ fate }) => (fate === 'bin' ? 'moved it to the bin' : 'ungrouped it'),
  'encounter.restored': 'restored it from the bin',
  'cartoon.drawn': ({ side, removed }) => `${removed ? 'removed' : 'drew'} the ${String(side)} cartoon`,
  'proposal.made': aboutProposal('proposed'),
  'proposal.confirmed': aboutProposal('confirmed'),
  'proposal.doubted': (details, glossary) =>
    aboutProposal(details.verdict === 'unsure' ? 'could not tell' : 'disagreed with')(details, glossary),
  'proposal.rejected': aboutProposal('rejected'),
  'proposal.withdrawn': aboutProposal('withdrew'),
  'proposal.discussed': 'commented on a proposal',
  'proposal.superseded': aboutProposal('made needless'),
  'proposal.undone': aboutProposal('undid the confirmation of'),
  'individual.created': 'entered it in the catalogue',
  'individual.changed': changes,
  'individual.merged': ({ intoId }, { nameOf }) => `merged it into ${nameOf(intoId)}`,
  'deployment.added': ({ tag }) => `put tag ${String(tag)} on an animal`,
  'deployment.changed': 'corrected a tag’s deployment',
  'deployment.removed': ({ tag }) => `removed the deployment of tag ${String(tag)}`,
  'detections.added': ({ name }) => `added the detections of ${String(name)}`,
  'detections.removed': ({ name }) => `removed the detections of ${String(name)}`,
  'receiver.changed': ({ after }) => `${'inArray' in (after as Details) ? 'marked' : 'placed'} a receiver`,
  'receiver.clock-corrected': 'corrected a receiver’s clock',
  'life-history.changed': 'changed the life history',
  'suspicion.dismissed': 'dismissed a suspected mistake',
  'study.created': 'created the study',
  'study.renamed': ({ before, after }) => `renamed the study from “${String(before)}” to “${String(after)}”`,
  'study.name-forgotten': ({ name }) => `gave up the study’s former name “${String(name)}”`,
  'study.archived': 'archived the study',
  'study.reopened': 'reopened the study',
  'study.changed': 'changed the protocol',
  'study.vocabulary-changed': 'changed the vocabulary',
  'member.joined': 'joined the study',
  'member.invited': 'invited a colleague',
  'member.changed': 'switched roles',
  'member.uninvited': 'withdrew an invitation',
  'member.role-changed': 'changed a member’s role',
  'member.removed': 'removed a member',
  'member.reset-issued': 'made a link to reset a member’s password',
  'trial.drawn': 'started a blind trial',
  'trial.finished': 'finished a blind trial',
};

export function describeEvent({ action, details }: AuditEvent, glossary: Glossary): string {
  const wording = WORDINGS[action] ?? `made a change of the kind “${action}”`;
  return typeof wording === 'string' ? wording : wording(details as Details, glossary);
}
