import type { ReactNode } from 'react';
import type { RowToMatch } from '@/lib/catalogue/identity/match-again';
import type { Replies } from '@/lib/catalogue/objections';
import type { PhotoFate } from '@/lib/catalogue/study/bin';
import type { Moved } from '@/lib/catalogue/surveys/moving/move';
import type { SurveyChoice } from '@/lib/catalogue/surveys/moving/views';
import { count, spellDate } from '@/lib/wording';
import { spellMoved, surveyLabel } from '../moving/wording';
import { studyPath, withQuery } from '../paths';
import { ButtonLink } from '../ui/button';
import { DateField } from '../ui/date-field';
import { Field, Select } from '../ui/field';
import type { Fields } from '../ui/form';
import type { Outcome } from '../ui/use-action';

export interface ManyProps {
  studyId: string;
  sites: string[];
  surveys: SurveyChoice[];
  server: {
    change: (ids: string[], fields: Fields, replies: Replies) => Promise<Outcome<number>>;
    move: (ids: string[], surveyId: string) => Promise<Outcome<Moved & { unchosen: number }>>;
    bin: (ids: string[], fate: PhotoFate, replies: Replies) => Promise<Outcome<number>>;
    matchAgain: (ids: string[]) => Promise<Outcome<RowToMatch>>;
  };
}

/** What a change did, and where to go from there. */
export interface Report {
  text: string;
  isCaution?: boolean;
  action?: ReactNode;
}

export interface ChangeToMany {
  label: string;
  hotkey: string;
  /** Says what will happen. */
  lead: string;
  control?: ReactNode;
  submit: string;
  send: (fields: Fields, replies: Replies) => Promise<Outcome<Report>>;
}

async function reported<Value>(
  sent: Promise<Outcome<Value>>,
  report: (value: Value) => Report,
): Promise<Outcome<Report>> {
  const outcome = await sent;
  return 'error' in outcome ? outcome : { value: report(outcome.value) };
}

const UNDO = 'U takes it back.';

export function changesToMany(ids: string[], { studyId, sites, surveys, server }: ManyProps): ChangeToMany[] {
  const chosen = count(ids.length, 'encounter');
  const saying = (did: (some: string) => string) => (changed: number) => {
    if (changed === 0) return { text: 'Nothing was changed: they had that already.' };
    const others = changed < ids.length ? ` The other ${ids.length - changed} had that already.` : '';
    return { text: `${did(count(changed, 'encounter'))}.${others} ${UNDO}` };
  };
  return [
    {
      label: 'Site',
      hotkey: 'S',
      lead: 'Leave it empty if the site is not known.',
      control: (
        <>
          <Field label="New site" name="site" list="sites" autoComplete="off" autoFocus />
          <datalist id="sites">
            {sites.map((site) => (
              <option key={site} value={site} />
            ))}
          </datalist>
        </>
      ),
      submit: `Change the site of ${chosen}`,
      send: ({ site = '' }, replies) =>
        reported(
          server.change(ids, { site }, replies),
          saying((some) =>
            site.trim() ? `Changed the site of ${some} to ${site.trim()}` : `Cleared the site of ${some}`,
          ),
        ),
    },
    {
      label: 'Date',
      hotkey: 'D',
      lead: 'An encounter leaves its group if this is over a day from the group’s date. To correct a whole survey or group, change the date there.',
      control: <DateField label="New date" name="date" required autoFocus />,
      submit: `Change the date of ${chosen}`,
      send: ({ date = '' }, replies) =>
        reported(
          server.change(ids, { date }, replies),
          saying((some) => `Changed the date of ${some} to ${spellDate(date)}`),
        ),
    },
    {
      label: 'Survey',
      hotkey: 'M',
      lead: 'They take along their photos, and any encounter that shares one. A date, site or sea state that came from their survey follows to the new one.',
      control: (
        <Select
          label="To the survey of"
          name="survey"
          autoFocus
          options={[
            ['', 'Choose a survey'],
            ...surveys.map((survey) => [survey.id, surveyLabel(survey)] as const),
          ]}
        />
      ),
      submit: `Move ${chosen}`,
      send: ({ survey = '' }) =>
        reported(server.move(ids, survey), ({ unchosen, ...moved }) => ({
          text: [
            spellMoved(moved),
            unchosen > 0 &&
              `That includes ${count(unchosen, 'encounter')} that shared a photo with those you selected.`,
            UNDO,
          ]
            .filter(Boolean)
            .join(' '),
          isCaution: unchosen + moved.withOwnDate > 0,
        })),
    },
    {
      label: 'Bin',
      hotkey: 'B',
      lead: 'They can be restored from the bin, with their identities.',
      control: (
        <Select
          label="Their photos"
          name="fate"
          autoFocus
          options={{ bin: 'Go to the bin with them', regroup: 'Wait to be sorted again' }}
        />
      ),
      submit: `Move ${chosen} to the bin`,
      send: ({ fate }, replies) =>
        reported(
          server.bin(ids, fate === 'regroup' ? fate : 'bin', replies),
          saying(
            (some) =>
              `Moved ${some} to the bin${fate === 'regroup' ? '. Their photos wait to be sorted again' : ', with their photos'}`,
          ),
        ),
    },
    {
      label: 'Match again',
      hotkey: 'R',
      lead: 'Your own waiting proposals about them are withdrawn, and you compare them in a row with today’s catalogue. A confirmed identity stays until you propose another and that is confirmed.',
      submit: `Match ${chosen} again`,
      send: () =>
        reported(server.matchAgain(ids), ({ firstId, again, encounters, withdrawn }) => ({
          text: `Put ${count(encounters, 'encounter')} in a row. ${withdrawn > 0 ? `Withdrew ${count(withdrawn, 'proposal')} of yours: ${UNDO}` : 'Nothing has been changed.'}`,
          action: (
            <ButtonLink
              tone="primary"
              hotkey="G"
              href={withQuery(studyPath(studyId, 'encounters', firstId), { again })}
            >
              Go to the first
            </ButtonLink>
          ),
        })),
    },
  ];
}
