import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { EncounterMove } from '@/components/moving/encounter-move';
import { surveyLabel } from '@/components/moving/wording';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Card, Page } from '@/components/ui/page';
import { findEncounter } from '@/lib/catalogue/encounters/views';
import { amountsWith, surveyChoices } from '@/lib/catalogue/surveys/moving/views';
import { spellAmounts } from '@/lib/catalogue/surveys/moving/wording';
import { spellDateTime } from '@/lib/wording';
import { moveEncounter } from './actions';

export const metadata = { title: 'Move an encounter' };

export default async function EncounterSurveyPage(props: StudyPageProps) {
  const { studyId, id } = await openPage(props, 'edit');
  const encounter = (await findEncounter(studyId, id)) ?? notFound();
  const [surveys, amounts] = await Promise.all([surveyChoices(studyId), amountsWith(studyId, id)]);
  const survey = surveys.find((one) => one.id === encounter.surveyId);
  return (
    <Page
      title={`Move encounter ${encounter.number}`}
      lead="It takes its photos and its identity along. A date, site or sea state that it took from its survey follows to the new one."
      actions={<ButtonLink href={studyPath(studyId, 'encounters', id)}>Back to the encounter</ButtonLink>}
    >
      <Card>
        <p>
          Seen on {[spellDateTime(encounter), encounter.site].filter(Boolean).join(' at ')}. It is on{' '}
          {survey ? (
            <Link href={studyPath(studyId, 'surveys', survey.id)} className="link">
              the survey of {surveyLabel(survey)}
            </Link>
          ) : (
            'no survey'
          )}
          .{amounts.encounters > 1 && ' It shares a photo with another animal, whose encounter moves too.'}
        </p>
        <EncounterMove
          surveys={surveys.filter((one) => one !== survey)}
          what={spellAmounts(amounts)}
          move={moveEncounter.bind(null, studyId, id)}
        />
      </Card>
    </Page>
  );
}
