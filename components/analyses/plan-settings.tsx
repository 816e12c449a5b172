import type { PlanFields } from '@/lib/analysis/design/plan';
import { OVERDISPERSIONS, type ModelKind } from '@/lib/analysis/design/vocabulary';
import { isFamily, MODELS } from '@/lib/estimation/models';
import { Field, Select } from '../ui/field';
import { useControl } from '../ui/use-control';

const UNSEXED = { U: 'A group of their own', F: 'Counted as females', M: 'Counted as males' };

interface Props {
  kind: ModelKind;
  /** Whether the data can be divided by sex. */
  hasSexes: boolean;
  given: PlanFields;
}

/** What all the models of a set have in common. The form reads these fields when it is sent. */
export function PlanSettings({ kind, hasSexes, given }: Props) {
  const overdispersion = useControl(given.overdispersion ?? 'ucare');
  const named = (name: string) => ({ name, defaultValue: given[name] });
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(15rem,1fr))] gap-3">
      {!isFamily(kind) ? (
        <>
          <Field
            label="Bayesian lower bound"
            type="number"
            placeholder="The animals seen"
            {...named('min')}
          />
          <Field
            label="Bayesian upper bound"
            type="number"
            placeholder="20 × animals seen"
            {...named('max')}
          />
        </>
      ) : (
        <>
          <Select
            label="Overdispersion, ĉ"
            hint="Data often vary more than a model expects. A ĉ over 1 widens the intervals to match."
            name="overdispersion"
            options={OVERDISPERSIONS}
            {...overdispersion}
          />
          {overdispersion.value === 'given' && (
            <Field label="Value of ĉ" type="number" step="any" {...named('cHat')} />
          )}
          {overdispersion.value === 'median-chat' && (
            <Field label="Seed" type="number" placeholder="1" {...named('seed')} />
          )}
          {hasSexes && MODELS[kind].options.includes('unsexed') && (
            <Select
              label="Animals never sexed"
              hint="Matters only if a formula has sex in it."
              options={UNSEXED}
              {...named('unsexed')}
            />
          )}
        </>
      )}
    </div>
  );
}
