import type { ReactNode } from 'react';
import type { Selection } from '@/lib/analysis/selection';
import { Field, Select } from '../ui/field';
import { FilterForm } from '../ui/filter-form';
import { Card } from '../ui/page';
import { COUNT_OR_OMIT, RuleFields } from './rule-fields';

export const RULE_GRID = 'grid grid-cols-[repeat(auto-fill,minmax(11.5rem,1fr))] gap-3';

export function RulesPanel({
  selection,
  children,
}: {
  selection: Required<Selection>;
  children?: ReactNode;
}) {
  return (
    <Card>
      <FilterForm className={RULE_GRID}>
        <RuleFields selection={selection} />
        <Select
          label="Unscored imports"
          name="unscored"
          defaultValue={selection.unscored}
          options={COUNT_OR_OMIT}
        />
        <Field label="From" name="from" type="date" defaultValue={selection.from} />
        <Field label="To" name="to" type="date" defaultValue={selection.to} />
        {children}
      </FilterForm>
    </Card>
  );
}
