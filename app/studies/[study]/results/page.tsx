import { openPage, type StudyPageProps } from '@/app/_server/page';
import { studyPath } from '@/components/paths';
import { Empty } from '@/components/ui/empty';
import { Link } from '@/components/ui/link';
import { Page } from '@/components/ui/page';
import { Table } from '@/components/ui/table';
import { listResults } from '@/lib/analysis/sharing/results';
import { spellMoment } from '@/lib/wording';

export const metadata = { title: 'Results' };

export default async function ResultsPage(props: StudyPageProps) {
  const { member, studyId } = await openPage(props, 'browse');
  const results = await listResults(studyId);
  return (
    <Page
      title="Results"
      lead="The analyses that the team has run, newest first. Ask them which one to quote."
    >
      {results.length === 0 ? (
        <Empty title="No result yet">An analysis appears here once the team has run it.</Empty>
      ) : (
        <Table columns={['Analysis', 'Run on']}>
          {results.map(({ id, title, createdAt, models, data }) => (
            <tr key={id}>
              <td>
                <Link href={studyPath(studyId, 'results', id)} className="link font-medium">
                  {title}
                </Link>
                <span className="block">{models}</span>
                <span className="text-soft block text-xs">{data}</span>
              </td>
              <td className="whitespace-nowrap">{spellMoment(createdAt, member.study.timezone)}</td>
            </tr>
          ))}
        </Table>
      )}
    </Page>
  );
}
