import { attempt } from '@/app/_server/action';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { RulesDetails } from '@/components/histories/folded-rules';
import { studyPath, withQuery } from '@/components/paths';
import { DataFigures } from '@/components/spatial/data-figures';
import { ModelForm } from '@/components/spatial/model-form';
import { ButtonLink } from '@/components/ui/button';
import { ErrorNotice, Notice, Warnings } from '@/components/ui/notice';
import { Card, Page } from '@/components/ui/page';
import { listAnalyses } from '@/lib/analysis/list';
import { typedTitle } from '@/lib/analysis/design/description';
import { prepareSpace } from '@/lib/analysis/spatial/prepare';
import { selectRules } from '../../histories/selected';
import { fitModels } from '../../spatial/actions';

export const metadata = { title: 'New spatial model' };

export default async function NewSpatialPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props, 'edit');
  const { rules, error, ...choices } = await selectRules(member, query);
  const prepared = rules && (await attempt(() => prepareSpace(member.study, rules)));
  const space = prepared && 'value' in prepared ? prepared.value : null;
  const toMap = (
    <ButtonLink href={withQuery(studyPath(studyId, 'space'), choices.selection)}>Map and effort</ButtonLink>
  );
  const basis = query.basis
    ? (await listAnalyses(studyId, ['spatial'])).find(({ id }) => id === query.basis)
    : undefined;
  const varies = (factor: string): boolean => new Set(space?.data.factors[factor]).size > 1;
  return (
    <Page title="New spatial model" lead="Choose the data, then the model. The defaults suit most studies.">
      <Card
        title="1. The data"
        lead="An occasion should be short enough for few animals to arrive or leave within it, and hold several trips. A month often does."
        actions={space && toMap}
      >
        <RulesDetails open rules={rules} {...choices} />
        <ErrorNotice error={error} />
        {prepared && 'error' in prepared && (
          <Notice tone="caution" action={toMap}>
            {prepared.error}
          </Notice>
        )}
        {space && <DataFigures data={space.data} />}
        {space && <Warnings warnings={space.warnings} />}
      </Card>
      {space && space.data.captures.length > 0 && (
        <ModelForm
          primaries={space.data.primaries}
          factors={['month', 'year'].filter(varies)}
          title={basis && typedTitle(basis.title)}
          hasTelemetry={space.data.telemetry.length > 0}
          action={fitModels.bind(null, studyId, choices.selection)}
        />
      )}
    </Page>
  );
}
