import { openPage, type StudyPageProps } from '@/app/_server/page';
import { AnalysisDownloads } from '@/components/exporting/analysis-downloads';
import { Download, Downloads } from '@/components/exporting/download';
import { PhotoDownloads, PublishingDownloads } from '@/components/exporting/sharing-downloads';
import { SidecarDownloads } from '@/components/exporting/sidecar-downloads';
import { FoldedRules } from '@/components/histories/folded-rules';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { ErrorNotice } from '@/components/ui/notice';
import { Card, Page } from '@/components/ui/page';
import { presetOf } from '@/lib/catalogue/study/presets';
import { countEncounters } from '@/lib/catalogue/encounters/views';
import { count } from '@/lib/wording';
import { selectRules } from '../histories/selected';

export const metadata = { title: 'Export' };

export default async function ExportPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props, 'export');
  const encounters = await countEncounters(studyId, {});
  if (encounters === 0) {
    const actions = (
      <>
        <ButtonLink tone="primary" href={studyPath(studyId, 'surveys')}>
          Add a survey
        </ButtonLink>
        <ButtonLink href={studyPath(studyId, 'import')}>Import records</ButtonLink>
      </>
    );
    return (
      <Page title="Export">
        <Empty title="Nothing to export yet" action={actions}>
          Once the study has encounters, they can be taken to Excel, MARK, R, SOCPROG, OBIS, GBIF and
          Wildbook.
        </Empty>
      </Page>
    );
  }
  const { error, ...choices } = await selectRules(member, query);
  const base = `/api/studies/${studyId}/exports`;
  return (
    <Page
      title="Export"
      lead="Take your records to a spreadsheet, another program, a public database or the boat."
    >
      <Card
        title="All sightings"
        lead={`${count(encounters, 'encounter')} with every field and exact positions. Keep these files within the team.`}
      >
        <Downloads>
          <Download title="Workbook" kind=".xlsx" path={`${base}/sightings.xlsx`}>
            For Excel and LibreOffice. IDs such as 007 stay as they are.
          </Download>
          <Download title="Plain table" kind=".csv" path={`${base}/sightings`}>
            For R, Python and GIS. Finmark imports either file into another study.
          </Download>
        </Downloads>
      </Card>
      <Card
        title="For analysis"
        lead="Only the sightings that pass the rules, as on the page of capture histories."
      >
        <FoldedRules {...choices} />
        <ErrorNotice error={error} />
        <AnalysisDownloads base={base} rules={choices.selection} />
      </Card>
      <Card
        title="For publishing"
        lead="These are protected animals, so positions are coarsened unless you choose otherwise."
      >
        <PublishingDownloads base={base} species={presetOf(member.study).species.taxon} />
      </Card>
      <Card title="Photos" lead="For colleagues, other matching programs and the field.">
        <PhotoDownloads base={base} />
      </Card>
      <Card title="For your photo manager" lead="Lightroom, Photo Mechanic, ACDSee or digiKam.">
        <SidecarDownloads base={base} />
      </Card>
    </Page>
  );
}
