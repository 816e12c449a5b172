import { openPage, type StudyPageProps } from '@/app/_server/page';
import { studyPath } from '@/components/paths';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Card, Page } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { SurveyFields } from '@/components/surveys/survey-fields';
import { encountersWithoutSurvey, listSurveys } from '@/lib/catalogue/surveys/surveys';
import { todayIn } from '@/lib/histories/dates';
import { spellDate } from '@/lib/wording';
import { startSurvey } from './actions';
import { LooseGroups } from './groups/loose-groups';

export const metadata = { title: 'Surveys' };

export default async function SurveysPage(props: StudyPageProps) {
  const { member, studyId } = await openPage(props);
  const surveys = await listSurveys(studyId);
  const ofDay = await encountersWithoutSurvey(
    studyId,
    surveys.map(({ date }) => date),
  );
  const groups = surveys.some(({ _count }) => _count.groups > 0) ? ['Groups'] : [];
  return (
    <Page
      title="Surveys"
      lead="A survey is one trip. Enter those on which you saw nothing, too: they count as effort."
    >
      <Card title="New survey">
        <Form action={startSurvey.bind(null, studyId)} submit="Create survey">
          <SurveyFields survey={{ date: todayIn(member.study.timezone), boat: surveys.at(0)?.boat }} />
        </Form>
      </Card>
      {surveys.length > 0 && (
        <Table
          columns={['Date', 'Sites', 'Boat', 'Hours', 'Track', 'Photos', ...groups, 'Encounters', 'Notes']}
        >
          {surveys.map(({ id, date, sites, boat, hours, notes, _count }) => (
            <tr key={id}>
              <td>
                <Link href={studyPath(studyId, 'surveys', id)} className="link font-medium whitespace-nowrap">
                  {spellDate(date)}
                </Link>
              </td>
              <td>{sites.join('; ')}</td>
              <td>{boat}</td>
              <td>{hours}</td>
              <td>{_count.tracks > 0 ? 'Yes' : <span className="text-soft">None</span>}</td>
              <td>{_count.photos}</td>
              {groups.length > 0 && <td>{_count.groups}</td>}
              <td>
                {_count.photos + _count.groups + _count.encounters > 0 ? (
                  _count.encounters
                ) : (
                  <span className="text-soft">
                    {ofDay.has(date) ? `${ofDay.get(date)} that day` : 'Nothing seen'}
                  </span>
                )}
              </td>
              <td className="text-soft max-w-xs truncate">{notes}</td>
            </tr>
          ))}
        </Table>
      )}
      <LooseGroups studyId={studyId} />
    </Page>
  );
}
