import type { ComponentProps } from 'react';
import { namesIn, type Field as Described, type Value, type ValueKind } from '@/lib/fields/field';
import { capitalised } from '@/lib/wording';
import { DateField } from './date-field';
import { Field, Select, TextArea } from './field';

const WIDTHS = { double: 'col-span-2', full: 'col-span-full' };

function inputFor(value: ValueKind): ComponentProps<'input'> {
  if (value.kind === 'date') return { type: 'date', required: value.isRequired };
  if (value.kind === 'time') return { type: 'time', step: 1 };
  if (!('range' in value)) return {};
  const [min, max] = value.range;
  return { type: 'number', min, max, step: value.kind === 'whole' ? 1 : 'any' };
}

function Control({ name, field, stored }: { name: string; field: Described; stored?: Value }) {
  const { label, unit, value, form } = field;
  if (!form) return null;
  const { hint, placeholder, width, rows } = form;
  const shared = {
    name,
    hint,
    label: unit ? `${label} (${unit})` : label,
    className: width && WIDTHS[width],
    defaultValue: Array.isArray(stored) ? stored.join('; ') : (stored ?? ''),
  };
  if (value.kind === 'choice') {
    const { choices, words = {}, blank = '' } = value;
    const options = choices.map((choice) => [choice, capitalised(words[choice] ?? choice)] as const);
    return <Select {...shared} options={[['', capitalised(blank)], ...options]} />;
  }
  if (value.kind === 'date' && value.mayLackDay) return <DateField {...shared} required={value.isRequired} />;
  if (rows) return <TextArea {...shared} placeholder={placeholder} rows={rows} />;
  return <Field {...shared} placeholder={placeholder} {...inputFor(value)} />;
}

interface Props<Name extends string> {
  table: Record<Name, Described>;
  values: Partial<Record<NoInfer<Name>, Value>>;
}

/** The controls of a table of lib/fields, for a grid to lay out. */
export function FormFields<Name extends string>({ table, values }: Props<Name>) {
  return namesIn(table).map((name) => (
    <Control key={name} name={name} field={table[name]} stored={values[name]} />
  ));
}
