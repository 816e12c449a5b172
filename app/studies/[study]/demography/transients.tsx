import { attempt } from '@/app/_server/action';
import { BiasCard } from '@/components/demography/bias-card';
import { Inputs, type InputRow } from '@/components/ui/inputs';
import { studyPath, withQuery } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Select } from '@/components/ui/field';
import { FilterForm } from '@/components/ui/filter-form';
import { ErrorNotice, Notice, Warnings } from '@/components/ui/notice';
import { Card } from '@/components/ui/page';
import { ownFields, PUBLISHED_FIELDS, simulateBias } from '@/lib/analysis/demography/bias';
import { listed } from '@/lib/estimation/wording';
import { FIELD_GRID, type ViewProps } from './view';

const POPULATION: InputRow[] = [
  ['size', 'Animals', 'Alive in the first year.'],
  ['years', 'Years', 'Of study, with one occasion each.'],
  ['survival', 'Survival', 'From one year to the next.'],
  ['recruits', 'Recruits', 'Each year, as a share of the first year’s animals.'],
];

const DETECTION: InputRow[] = [
  ['residentMean', 'Residents: mean', 'Logit of the yearly chance of being seen: 0 is 50%.'],
  ['residentSpread', 'Residents: spread', 'Between animals, on that scale.'],
  ['transientMean', 'Transients: mean', 'Animals that seldom come by: −1.7 is 15%.'],
  ['transientSpread', 'Transients: spread', 'Between animals, on that scale.'],
];

export async function Transients({ studyId, query, basis: outcome, children }: ViewProps) {
  const basis = 'value' in outcome ? outcome.value : null;
  const { fields, sources } = await ownFields(studyId, basis);
  const values = { ...fields, ...query };
  const study = await attempt(() => simulateBias(values));
  const others = Object.fromEntries(Object.entries(query).filter(([name]) => !(name in fields)));
  const link = (chosen: object): string =>
    withQuery(studyPath(studyId, 'demography'), { ...others, ...chosen });
  return (
    <>
      <Card>
        {/* A form of its own, so that another basis brings its own values, unless some have been typed. */}
        <FilterForm className={FIELD_GRID} holdsLinks shares>
          {children}
        </FilterForm>
        <FilterForm className="grid gap-3" holdsLinks shares>
          <div className={FIELD_GRID}>
            <Inputs rows={POPULATION} values={values} />
          </div>
          <div className={FIELD_GRID}>
            <Inputs rows={DETECTION} values={values} />
            <Select
              label="The spreads are"
              name="spreads"
              hint="The paper leaves this open."
              defaultValue={values.spreads}
              options={{ sd: 'Standard deviations', precision: 'Precisions' }}
            />
          </div>
        </FilterForm>
        <div className="flex flex-wrap items-center gap-2">
          <ButtonLink scroll={false} href={link({})}>
            Use this study’s values
          </ButtonLink>
          <ButtonLink scroll={false} href={link(PUBLISHED_FIELDS)}>
            Use the paper’s values
          </ButtonLink>
          <p className="text-soft">
            {sources.length > 0 && `This study gives ${listed(sources)}. The rest are the paper’s.`}
          </p>
        </div>
      </Card>
      {'error' in outcome ? <Notice>{outcome.error}</Notice> : <Warnings warnings={outcome.value.warnings} />}
      {'error' in study ? (
        <ErrorNotice error={study.error} />
      ) : (
        <BiasCard study={study.value} basis={basis} />
      )}
    </>
  );
}
