import { openPage, type StudyPageProps } from '@/app/_server/page';
import { AnalysisList } from '@/components/analyses/analysis-list';
import { ReplicationFields } from '@/components/analyses/replication-fields';
import { studyPath, withQuery } from '@/components/paths';
import { AdditionFields, BaselineFields } from '@/components/planner/plan-fields';
import { Form } from '@/components/ui/form';
import { Card, Page } from '@/components/ui/page';
import { Tabs } from '@/components/ui/tabs';
import { TypedValues } from '@/components/ui/typed-values';
import { latestBaseline } from '@/lib/analysis/kinds/plan';
import { listAnalyses } from '@/lib/analysis/list';
import { fittedModel } from '@/lib/analysis/spatial/fitted-model';
import { fittedPopulation } from '@/lib/estimation/spatial/population';
import { startPlan } from '../analyses/actions';

export const metadata = { title: 'Planner' };

export default async function PlannerPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const here = studyPath(studyId, 'planner');
  const fits = await listAnalyses(studyId, ['spatial'], { finished: true });
  const basis = fits.find(({ id }) => id === query.basis);
  const plans = await listAnalyses(studyId, ['plan']);
  return (
    <Page
      title="Planner"
      lead="How precise would the estimate be with more trips, another season or more tags? Finmark simulates each plan many times, and fits every one."
    >
      <Card>
        {fits.length > 0 && (
          <Tabs
            tabs={[
              { label: 'Without space', href: here, current: !basis },
              {
                label: 'From a spatial fit',
                href: withQuery(here, { basis: (basis ?? fits[0]).id }),
                current: Boolean(basis),
              },
            ]}
          />
        )}
        <Form key={basis?.id} action={startPlan.bind(null, studyId)} submit="Simulate the plans">
          <TypedValues name={`${here}/${basis?.id ?? ''}`}>
            {basis ? <SpatialFields studyId={studyId} {...basis} /> : <PlainFields studyId={studyId} />}
            <ReplicationFields replicates={basis ? 50 : 200} />
          </TypedValues>
        </Form>
      </Card>
      {plans.length > 0 && <h2 className="text-base font-semibold">Earlier plans</h2>}
      <AnalysisList study={member.study} analyses={plans} />
    </Page>
  );
}

async function PlainFields({ studyId }: { studyId: string }) {
  return (
    <>
      <BaselineFields known={await latestBaseline(studyId)} />
      <AdditionFields season={1} />
    </>
  );
}

async function SpatialFields({ studyId, id, title }: { studyId: string; id: string; title: string }) {
  const { data, model, result } = await fittedModel(studyId, id);
  const population = fittedPopulation(data, model, result.estimates);
  const years = data.factors.year ?? [];
  return (
    <>
      <input type="hidden" name="basis" value={id} />
      <p className="wrap-anywhere">
        The population and the effort are those of “{title}”, with its model {result.label}. To start from
        another fit, open it and choose “Plan from this fit”.
      </p>
      <AdditionFields
        season={Math.max(1, Math.round(data.primaries / Math.max(1, new Set(years).size)))}
        tagged={'tagging' in population ? population.tagging.chance : undefined}
      />
    </>
  );
}
