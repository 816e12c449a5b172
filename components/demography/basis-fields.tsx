'use client';

import { Select } from '../ui/field';
import type { Fields } from '../ui/form';
import { useControl } from '../ui/use-control';
import { Inputs, type InputRow } from '../ui/inputs';

interface Props {
  analyses: [id: string, label: string][];
  query: Fields;
}

const TYPED: InputRow[] = [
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
      {from.value === 'typed' && <Inputs rows={TYPED} values={query} />}
    </>
  );
}
