import Link from 'next/link';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { studyPath } from '@/components/paths';
import { Form } from '@/components/ui/form';
import { Card, Page } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { SurveyFields } from '@/components/upload/survey-fields';
import { listSurveys } from '@/lib/catalogue/surveys';
import { todayIn } from '@/lib/histories/dates';
import { spellDate } from '@/lib/wording';
import { startSurvey } from './actions';

export const metadata = { title: 'Surveys' };

export default async function SurveysPage(props: StudyPageProps) {
  const { member, studyId } = await openPage(props);
  const surveys = await listSurveys(studyId);
  return (
    <Page
      title="Surveys"
      lead="A survey is one trip. Enter those on which you saw nothing, too: they count as effort."
    >
      <Card title="New survey">
        <Form action={startSurvey.bind(null, studyId)} submit="Create survey">
          <SurveyFields date={todayIn(member.study.timezone)} />
        </Form>
      </Card>
      {surveys.length > 0 && (
        <Table columns={['Date', 'Site', 'Photos', 'Encounters', 'Notes']}>
          {surveys.map(({ id, date, site, notes, _count }) => (
            <tr key={id}>
              <td>
                <Link
                  href={studyPath(studyId, 'surveys', id)}
                  prefetch={false}
                  className="link font-medium whitespace-nowrap"
                >
                  {spellDate(date)}
                </Link>
              </td>
              <td>{site}</td>
              <td>{_count.photos}</td>
              <td>{_count.encounters}</td>
              <td className="text-soft max-w-xs truncate">{notes}</td>
            </tr>
          ))}
        </Table>
      )}
    </Page>
  );
}
