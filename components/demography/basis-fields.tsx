'use client';

import { Field, Select } from '../ui/field';
import type { Fields } from '../ui/form';
import { useControl } from '../ui/use-control';

interface Props {
  analyses: [id: string, label: string][];
  query: Fields;
}

const TYPED = [
  ['estimate', 'Estimated number'],
  ['lower', 'Lower 95% limit'],
  ['upper', 'Upper 95% limit'],
];

export function BasisFields({ analyses, query }: Props) {
  const from = useControl(query.basis || 'quick');
  return (
    <>
      <Select
        label="Start from"
        name="basis"
        className="col-span-2"
        {...from}
        options={[
          ['quick', 'The quick estimate (Bayesian, closed)'],
          ...analyses,
          ['typed', 'A figure typed in'],
        ]}
      />
      {from.value === 'typed' &&
        TYPED.map(([name, label]) => (
          <Field key={name} {...{ name, label }} type="number" step="any" defaultValue={query[name]} />
        ))}
    </>
  );
}
