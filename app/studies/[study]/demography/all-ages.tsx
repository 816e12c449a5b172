import { isDeepStrictEqual } from 'node:util';
import { attempt } from '@/app/_server/action';
import { AgesCard } from '@/components/demography/ages-card';
import { Inputs, type InputRow } from '@/components/ui/inputs';
import { studyPath, withQuery } from '@/components/paths';
import { Blocks } from '@/components/exhibits/section-card';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { FilterForm } from '@/components/ui/filter-form';
import { Card } from '@/components/ui/page';
import { agesOf } from '@/lib/analysis/demography/ages';
import { sortCautions } from '@/lib/analysis/cautions';
import { cautionBlocks } from '@/lib/analysis/sections/cautions';
import { lifeHistoryOf, parseLifeHistory } from '@/lib/catalogue/study/life-history';
import { keepLife } from './actions';
import { FIELD_GRID, type ViewProps } from './view';

const LIFE_FIELDS: InputRow[] = [
  ['longevity', 'Longevity', 'In years. One in a hundred lives so long.'],
  ['maturity', 'Age at maturity', 'Of females, in years.'],
  ['fecundity', 'Fecundity', 'Female young a year, for each mature female.'],
  ['mortality', 'Mortality, M', 'A yearly rate. If blank, from the longevity.'],
  ['lInfinity', 'L∞', 'The length in metres that growth approaches.'],
  ['K', 'K', 'How fast it does so, a year (von Bertalanffy).'],
  ['t0', 't₀', 'The age at which the length would be 0.'],
];

const VARIATIONS = [
  ['earlyRisk', 'Double the mortality at ages 0 and 1'],
  ['older', 'Make all ages twice as great'],
];

export async function AllAges({ studyId, query, basis, children }: ViewProps) {
  const kept = await lifeHistoryOf(studyId);
  const values = { ...kept, ...query };
  const life = await attempt(async () => parseLifeHistory(values));
  const ages = 'error' in basis ? basis : await attempt(async () => agesOf(basis.value, values));
  const steady = 'value' in ages ? Number(ages.value.table.steadyFecundity.toPrecision(4)) : null;
  const isChanged = 'value' in life && !isDeepStrictEqual(life.value, kept);
  const isBlank = !kept && LIFE_FIELDS.every(([name]) => !query[name]);
  return (
    <>
      <Card>
        <FilterForm className="grid gap-3" holdsLinks shares>
          <div className={FIELD_GRID}>{children}</div>
          <div className={FIELD_GRID}>
            <Inputs rows={LIFE_FIELDS} values={values} />
          </div>
          <div className="flex min-h-9 flex-wrap items-center gap-x-5 gap-y-2">
            {VARIATIONS.map(([name, label]) => (
              <label key={name} className="flex items-center gap-1.5">
                <input type="checkbox" name={name} defaultChecked={Boolean(query[name])} /> {label}
              </label>
            ))}
            {steady !== null && steady !== Number(values.fecundity) && (
              <ButtonLink
                scroll={false}
                href={withQuery(studyPath(studyId, 'demography'), { ...query, fecundity: steady })}
              >
                Use the fecundity that gives λ = 1 ({steady})
              </ButtonLink>
            )}
            {isChanged && (
              <ActionButton action={keepLife.bind(null, studyId, life.value)}>
                Keep this life history for the study
              </ActionButton>
            )}
          </div>
        </FilterForm>
      </Card>
      {'error' in ages && (
        <Empty title="No total yet">
          {isBlank ? 'Enter your species’ life history above, from the literature.' : ages.error}
        </Empty>
      )}
      {'value' in ages && 'value' in basis && (
        <>
          <Blocks
            blocks={cautionBlocks(
              sortCautions([...ages.value.warnings, ...basis.value.warnings], ['Nsuper', 'N']),
            )}
          />
          <AgesCard ages={ages.value} basis={basis.value} />
        </>
      )}
    </>
  );
}
