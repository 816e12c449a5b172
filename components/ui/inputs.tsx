import { Field } from './field';

export type NumberField = readonly [name: string, label: string, hint: string];

interface Props {
  fields: readonly NumberField[];
  values: Partial<Record<string, string | number | null>>;
}

export function NumberFields({ fields, values }: Props) {
  return fields.map(([name, label, hint]) => (
    <Field key={name} {...{ name, label, hint }} type="number" step="any" defaultValue={values[name] ?? ''} />
  ));
}
