import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { DataOutline } from '@/components/analyses/data-outline';
import { FileForm } from '@/components/analyses/file-form';
import { PlanForm } from '@/components/analyses/plan-form';
import { RulesDetails } from '@/components/histories/folded-rules';
import { studyPath, withQuery } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import { ErrorNotice } from '@/components/ui/notice';
import { Card, Page } from '@/components/ui/page';
import { Tabs } from '@/components/ui/tabs';
import type { Outcome } from '@/components/ui/use-action';
import { currentSource, datasetOfInput } from '@/lib/analysis/data/input';
import { typedTitle } from '@/lib/analysis/design/description';
import { outlineOf } from '@/lib/analysis/design/outline';
import { planFields } from '@/lib/analysis/design/plan';
import { adviceOn } from '@/lib/analysis/design/suggestions';
import { findAnalysis } from '@/lib/analysis/views';
import { describeRules } from '@/lib/histories/rules-text';
import type { Source } from '@/lib/histories/source';
import { selectRules } from '../../histories/selected';
import { startOnBasis, startOnCatalogue } from '../actions';

export const metadata = { title: 'New analysis' };

/** The data come from the catalogue, from a file yet to be sent (`?source=file`), or from an earlier `?basis`. */
export default async function NewAnalysisPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props, 'edit');
  const here = studyPath(studyId, 'analyses', 'new');
  const tabs = (
    <Tabs
      tabs={[
        {
          label: 'The catalogue',
          href: withQuery(here, { ...query, source: undefined }),
          current: query.source !== 'file',
        },
        {
          label: 'A file',
          href: withQuery(here, { ...query, source: 'file' }),
          current: query.source === 'file',
        },
      ]}
    />
  );

  if (query.basis) {
    const {
      id,
      title,
      input,
      request: { plan },
      seed,
    } = (await findAnalysis(studyId, query.basis, 'capture-recapture')) ?? notFound();
    const given = plan ? { ...planFields(plan), seed: String(seed), title: typedTitle(title) } : undefined;
    return (
      <Steps key={id} planning={{ source: input, given, action: startOnBasis.bind(null, studyId, id) }}>
        <p className="wrap-anywhere">
          {input.kind === 'file'
            ? `The file ${input.name}.`
            : `As frozen in “${title}”. ${describeRules(input.rules)}`}
        </p>
      </Steps>
    );
  }
  if (query.source === 'file') {
    return (
      <Steps>
        {tabs}
        <FileForm studyId={studyId} />
      </Steps>
    );
  }
  const { rules, error, ...choices } = await selectRules(member, query);
  const action = startOnCatalogue.bind(null, studyId, choices.selection);
  const given = query.max ? { max: query.max } : undefined;
  return (
    <Steps planning={rules ? { source: await currentSource(studyId, rules), given, action } : undefined}>
      {tabs}
      <RulesDetails open rules={rules} {...choices} />
      <ErrorNotice error={error} />
    </Steps>
  );
}

interface Planning {
  source: Source;
  given?: Fields;
  action: (fields: Fields) => Promise<Outcome>;
}

/** Its children choose the data. The other steps follow once there are some. */
async function Steps({ planning, children }: { planning?: Planning; children: ReactNode }) {
  const dataset = planning && (await datasetOfInput(planning.source));
  const outline = dataset && (await outlineOf(dataset));
  return (
    <Page
      title="New analysis"
      lead="Choose the data and the question. Finmark suggests the models, and says why."
    >
      <Card title="1. The data">
        {children}
        {dataset && outline && <DataOutline outline={outline} dataset={dataset} />}
      </Card>
      {planning && outline && (
        <PlanForm
          advice={adviceOn(outline)}
          variables={outline.variables}
          given={planning.given}
          action={planning.action}
        />
      )}
    </Page>
  );
}
