import { openPage, type StudyPageProps } from '@/app/_server/page';
import { studyPath } from '@/components/paths';
import { SurveyFields } from '@/components/surveys/survey-fields';
import { Form } from '@/components/ui/form';
import { Link } from '@/components/ui/link';
import { Card, Page } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { surveysOpenTo } from '@/lib/catalogue/access/contributions';
import { todayIn } from '@/lib/histories/dates';
import { spellDate } from '@/lib/wording';
import { startUpload } from './actions';

export const metadata = { title: 'Your photos' };

export default async function UploadsPage(props: StudyPageProps) {
  const { member, studyId } = await openPage(props, 'upload');
  const surveys = await surveysOpenTo(member);
  return (
    <Page
      title="Your photos"
      lead="Say when and where you were out, then add that trip’s photos. The team scores and matches them."
    >
      <Card title="New trip" lead="Only the date is needed.">
        <Form action={startUpload.bind(null, studyId)} submit="Add its photos">
          <SurveyFields survey={{ date: todayIn(member.study.timezone) }} />
        </Form>
      </Card>
      {surveys.length > 0 && (
        <Table columns={['Trip', 'Photos']}>
          {surveys.map(({ id, date, photos }) => (
            <tr key={id}>
              <td>
                <Link href={studyPath(studyId, 'uploads', id)} className="link font-medium">
                  {spellDate(date)}
                </Link>
              </td>
              <td>{photos}</td>
            </tr>
          ))}
        </Table>
      )}
    </Page>
  );
}
