import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { studyPath } from '@/components/paths';
import { FilePicker } from '@/components/telemetry/file-picker';
import { TimelinePlot } from '@/components/telemetry/timeline-plot';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Figures } from '@/components/ui/figures';
import { Card } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { deploymentsOf } from '@/lib/catalogue/telemetry/deployments';
import { listDetectionFiles } from '@/lib/catalogue/telemetry/detections';
import { tallyBy } from '@/lib/catalogue/telemetry/daily-detections';
import { timelinesOf } from '@/lib/catalogue/telemetry/timelines';
import { sum } from '@/lib/numerics/sum';
import { Files } from './files';
import { Frame } from './frame';

export const metadata = { title: 'Telemetry' };

const TAGS_PER_PAGE = 25;

export default async function TelemetryPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const [deployments, files, receivers] = await Promise.all([
    deploymentsOf(studyId),
    listDetectionFiles(studyId),
    tallyBy(studyId, 'receiver'),
  ]);
  const page = wholeNumber(query.page, 1);
  const timelines = await timelinesOf(
    studyId,
    deployments.slice((page - 1) * TAGS_PER_PAGE, page * TAGS_PER_PAGE),
  );
  const total = (kind: 'valid' | 'lone'): string =>
    sum(receivers, (tally) => tally[kind]).toLocaleString('en');
  return (
    <Frame member={member} title="Detections">
      <Card>
        <FilePicker
          url={`/api/studies/${studyId}/telemetry/detections`}
          label="Add detection files"
          hint="CSV from VUE, Fathom, OTN, GLATOS or actel, or Lotek’s text. Files may overlap: what the study has already is not added again."
        />
      </Card>
      {files.length === 0 ? (
        <Empty title="No detections yet">
          Add your receivers’ files above. Then mark which receivers are in your array, and say which animal
          carries each tag.
        </Empty>
      ) : (
        <>
          <Figures
            figures={[
              { label: 'Valid detections', value: total('valid'), note: 'Of any tag, yours or not' },
              {
                label: 'False detections',
                value: total('lone'),
                note: 'Not repeated at the receiver within an hour',
              },
              { label: 'Receivers', value: receivers.length },
              { label: 'Tags on animals', value: deployments.length },
            ]}
          />
          {deployments.length === 0 && (
            <Empty
              title="No tag is on an animal yet"
              action={
                <ButtonLink href={studyPath(studyId, 'telemetry', 'tags')}>Put tags on animals</ButtonLink>
              }
            >
              Detections count once their tag is on an individual of the catalogue.
            </Empty>
          )}
          {timelines.length > 0 && (
            <Card>
              <TimelinePlot timelines={timelines} />
              <Pager query={query} {...{ page, pageSize: TAGS_PER_PAGE, total: deployments.length }} />
            </Card>
          )}
          <Files studyId={studyId} files={files} />
        </>
      )}
    </Frame>
  );
}
