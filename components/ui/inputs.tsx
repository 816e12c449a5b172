import type { ComponentProps } from 'react';
import { Field } from './field';

export const FIELD_GRID = 'grid grid-cols-[repeat(auto-fill,minmax(14rem,1fr))] gap-3';

export type InputRow = readonly [name: string, label: string, hint?: string];

interface Props extends ComponentProps<'input'> {
  rows: readonly InputRow[];
  values?: Partial<Record<string, string | number | null>>;
  examples?: Partial<Record<string, string>>;
}

/** Fields of one type, which is a number unless it says otherwise. */
export function Inputs({ rows, values, examples, ...shared }: Props) {
  return rows.map(([name, label, hint]) => (
    <Field
      key={name}
      {...{ name, label, hint, type: 'number', step: 'any', ...shared }}
      defaultValue={values?.[name] ?? ''}
      placeholder={examples?.[name]}
    />
  ));
}
