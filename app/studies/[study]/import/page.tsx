import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { bylineOf, StateBadge } from '@/components/importing/byline';
import { FirstFiles } from '@/components/importing/intake';
import { studyPath } from '@/components/paths';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Link } from '@/components/ui/link';
import { Card, Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { Table } from '@/components/ui/table';
import { IMPORTS_PER_PAGE, listImports } from '@/lib/exchange/importing/views';
import { describeAdditions } from '@/lib/exchange/importing/wording';
import { begin, preview } from './actions';

export const metadata = { title: 'Import' };

const KINDS = [
  [
    'A sighting sheet, with its photos',
    'CSV, Excel or OpenDocument, with a row for each sighting. Wildbook’s columns are known.',
  ],
  [
    'Photos filed by animal',
    'A folder for each, or IDs in the file names or in the keywords from Lightroom and the like.',
  ],
  ['Capture histories', 'MARK .inp, RMark CSV, or a matrix of 0 and 1 with a column for each occasion.'],
  [
    'Effort and detections',
    'A log of surveys and their hours; GPX or CSV from the boat’s GPS; VUE, Fathom, OTN or GLATOS from receivers.',
  ],
];

export default async function ImportPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props, 'edit');
  const page = wholeNumber(query.page, 1);
  const { imports, total } = await listImports(studyId, page);
  return (
    <Page
      title="Import"
      lead="Bring in the records that you have. You see what will happen first, and can undo it afterwards."
    >
      <FirstFiles studyId={studyId} begin={begin.bind(null, studyId)} preview={preview.bind(null, studyId)} />
      <dl className="grid gap-x-6 gap-y-3 sm:grid-cols-2 xl:grid-cols-4">
        {KINDS.map(([kind, forms]) => (
          <div key={kind}>
            <dt className="font-medium">{kind}</dt>
            <dd className="text-soft">{forms}</dd>
          </div>
        ))}
      </dl>
      {total > 0 && (
        <Card title="Imports" lead="Open one to finish it, to see what it brought, or to undo it.">
          <Table columns={['Files', 'State', 'Brought', 'When']}>
            {imports.map((one) => (
              <tr key={one.id}>
                <td className="wrap-anywhere">
                  <Link className="link" href={studyPath(studyId, 'import', one.id)}>
                    {one.source}
                  </Link>
                </td>
                <td>
                  <StateBadge state={one.state} />
                </td>
                <td>{one.state === 'done' && one.report && describeAdditions(one.report)}</td>
                <td className="text-soft">{bylineOf(one, member.study.timezone)}</td>
              </tr>
            ))}
          </Table>
          <Pager query={query} page={page} pageSize={IMPORTS_PER_PAGE} total={total} />
          {imports.some(({ state }) => state === 'importing') && <KeepFresh />}
        </Card>
      )}
    </Page>
  );
}
