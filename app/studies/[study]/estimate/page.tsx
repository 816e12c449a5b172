import { attempt } from '@/app/_server/action';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { Estimates } from '@/components/estimate/estimates';
import { RulesPanel } from '@/components/histories/rules-panel';
import { studyPath, withQuery } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { ErrorNotice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import { abundanceFrom } from '@/lib/analysis/abundance';
import { truthOf } from '@/lib/catalogue/demo/script';
import { selectHistories } from '../histories/selected';

export const metadata = { title: 'Estimate' };

export default async function EstimatePage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const { selection, histories, error } = await selectHistories(member, query);
  const abundance = histories && (await attempt(() => abundanceFrom(histories, query)));
  const { simulation } = member.study;
  return (
    <Page
      title="How many animals are there?"
      lead="The more often known animals turn up again, the smaller the population must be."
      actions={
        <ButtonLink href={withQuery(studyPath(studyId, 'histories'), selection)}>
          See the histories behind it
        </ButtonLink>
      }
    >
      <RulesPanel selection={selection}>
        <Field
          label="Bayesian upper bound"
          name="max"
          type="number"
          min={1}
          placeholder="20 × animals seen"
          defaultValue={query.max}
        />
      </RulesPanel>
      <ErrorNotice error={abundance && 'error' in abundance ? abundance.error : error} />
      {histories && abundance && 'value' in abundance && (
        <Estimates
          histories={histories}
          abundance={abundance.value}
          truth={simulation && truthOf(simulation)}
        />
      )}
    </Page>
  );
}
