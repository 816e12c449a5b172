import { openPage, type StudyPageProps } from '@/app/_server/page';
import { ReportDownloads } from '@/components/exporting/report-downloads';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Card, Page } from '@/components/ui/page';
import { reportableOf } from '@/lib/analysis/report/choices';
import { may } from '@/lib/catalogue/access/members';

export const metadata = { title: 'Report' };

export default async function ReportPage(props: StudyPageProps) {
  const { member, studyId } = await openPage(props, 'export');
  const analyses = await reportableOf(studyId);
  const start = (
    <ButtonLink tone="primary" href={studyPath(studyId, 'analyses', 'new')}>
      New analysis
    </ButtonLink>
  );
  return (
    <Page
      title="Report"
      lead="What a reviewer will ask for: effort, rejected photos, matching errors, methods, models, tests and assumptions."
    >
      {analyses.length === 0 ? (
        <Empty title="Nothing to report yet" action={start}>
          A report is made of finished analyses and spatial models, whose data are frozen.
        </Empty>
      ) : (
        <Card title="What goes in">
          <ReportDownloads
            {...{ studyId, analyses }}
            timeZone={member.study.timezone}
            isOwner={may(member, 'manage')}
          />
        </Card>
      )}
    </Page>
  );
}
