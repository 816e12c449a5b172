import { notFound } from 'next/navigation';
import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { bylineOf } from '@/components/analyses/byline';
import { DataCard } from '@/components/analyses/data-card';
import { ResultCards } from '@/components/analyses/result-cards';
import { WithProvenance } from '@/components/exhibits/provenance';
import { provenanceOf } from '@/components/exhibits/provenance-of';
import { studyPath, withQuery } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';
import { changesSince } from '@/lib/analysis/data/input';
import { describeModels } from '@/lib/analysis/design/description';
import { findAnalysis, type Analysis } from '@/lib/analysis/views';
import { truthOf } from '@/lib/demo/script';
import type { Member } from '@/lib/catalogue/access/members';
import { remove, repeat } from '../actions';
import { OutOfDate, Unfinished } from './states';

export const metadata = { title: 'Analysis' };

/** The size of a simulated population, if that is what the analysis estimates. */
function truthFor(
  { study: { simulation } }: Member,
  { input, request: { plan }, result }: Analysis<'capture-recapture'>,
): number | undefined {
  if (!simulation || input.kind === 'file' || plan?.question !== 'abundance') return undefined;
  const isOfAll = !input.rules.sex && input.rules.maturity.length === 0 && !result?.answer.rows[0]?.group;
  return isOfAll ? truthOf(simulation)[result?.theta ? 'total' : 'recognisable'] : undefined;
}

export default async function AnalysisPage(props: StudyPageProps) {
  const { member, studyId, id, query } = await openPage(props);
  const analysis = (await findAnalysis(studyId, id, 'capture-recapture')) ?? notFound();
  const { title, input, result } = analysis;
  const { plan } = analysis.request;
  const changes = result ? await changesSince(studyId, input) : [];
  const actions = (
    <>
      <ButtonLink
        tone={plan ? 'plain' : 'primary'}
        href={withQuery(studyPath(studyId, 'analyses', 'new'), { basis: id })}
      >
        {plan ? 'Try other models' : 'Choose its models'}
      </ButtonLink>
      {result && <ActionButton action={repeat.bind(null, studyId, id, 'frozen')}>Run again</ActionButton>}
      <ActionButton
        tone="danger"
        question={`Delete “${title}” for good?`}
        action={remove.bind(null, studyId, id)}
      >
        Delete
      </ActionButton>
    </>
  );
  return (
    <Page
      title={
        <>
          {title} {changes.length > 0 && <Badge tone="caution">Out of date</Badge>}
        </>
      }
      lead={bylineOf(
        { ...analysis, models: plan && describeModels(plan) },
        input.kind === 'file' ? input.name : null,
        member.study.timezone,
      )}
      actions={actions}
    >
      {plan && !result && <Unfinished studyId={studyId} analysis={analysis} />}
      {changes.length > 0 && <OutOfDate studyId={studyId} id={id} changes={changes} />}
      {plan && result && (
        <WithProvenance {...provenanceOf(member, result.warnings)}>
          <ResultCards
            {...{ studyId, plan, result }}
            model={wholeNumber(query.model, 0)}
            truth={truthFor(member, analysis)}
          />
          <DataCard studyId={studyId} analysis={analysis} />
        </WithProvenance>
      )}
    </Page>
  );
}
