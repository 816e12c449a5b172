// What is said about a field, once. It is plain data, from which forms, checks, imports, exports and the audit log work.
import type { AnimalField } from '@/lib/histories/fields/field';

export type ValueKind =
  /** With `mayLackDay`, also "2019-07" or "2018". */
  | { kind: 'date'; isRequired?: true; mayLackDay?: true }
  | { kind: 'time' }
  /** Of at most 200 characters, unless it says otherwise. */
  | { kind: 'text'; maxLength?: number }
  | { kind: 'list' }
  | { kind: 'whole' | 'decimal'; range: readonly [low: number, high: number] }
  /** `words` stand for the stored choices on a page, and `blank` for none. */
  | { kind: 'choice'; choices: readonly string[]; words?: Record<string, string>; blank?: string };

export interface Field {
  label: string;
  unit?: string;
  /** Within a sentence, where the label in lower case will not do. */
  noun?: string;
  /** The same at the start of a refusal: "The note is too long". */
  subject?: string;
  value: ValueKind;
  /** Null if it has an editor of its own. With `rows`, its text can have several lines. */
  form: { hint?: string; placeholder?: string; width?: 'double' | 'full'; rows?: number } | null;
  /** Its header in the sightings export. */
  column: string | null;
  /** Whatever can give a place away is for the team. Positions are for everyone, since they are coarsened. */
  seenBy: 'everyone' | 'team';
  /**
   * As a group or covariate of an analysis. Unless this says otherwise, it is an animal's first value, under the name
   * of its column. Null if it says nothing about the animal.
   */
  ofAnimal?: Partial<Pick<AnimalField, 'name' | 'label' | 'reads'>> | null;
}

/** What every field has. It gets a plain control in the form, unless its entry goes on to say otherwise. */
export function field<const Kind extends ValueKind>(
  label: string,
  value: Kind,
  column: Field['column'],
  seenBy: Field['seenBy'],
): Pick<Field, 'label' | 'column' | 'seenBy'> & { value: Kind; form: object } {
  return { label, value, column, seenBy, form: {} };
}

/** By the name under which each is stored, in the order of the form. */
export type FieldTable = Record<string, Field>;

export type Value = string | number | string[] | null;

type ValueOf<Kind extends ValueKind> = Kind extends { kind: 'list' }
  ? string[]
  : Kind extends { isRequired: true }
    ? string
    : | (Kind extends { choices: readonly (infer Choice)[] }
          ? Choice
          : Kind extends { range: unknown }
            ? number
            : string)
      | null;

export type Values<Table extends FieldTable> = {
  -readonly [Name in keyof Table]: ValueOf<Table[Name]['value']>;
};

/** The part of a table whose entries have a form, or a sheet. */
export type With<Table, Part extends string> = {
  [Name in keyof Table as Table[Name] extends Record<Part, null> ? never : Name]: Table[Name];
};

export const namesIn = <Table extends object>(table: Table): (keyof Table & string)[] =>
  Object.keys(table) as (keyof Table & string)[];

export function fieldsWith<Table extends FieldTable, Part extends keyof Table[keyof Table] & string>(
  table: Table,
  part: Part,
): With<Table, Part> {
  const names = namesIn(table).filter((name) => table[name][part] !== null);
  return Object.fromEntries(names.map((name) => [name, table[name]])) as With<Table, Part>;
}

export function mapFields<Name extends string, Result>(
  table: Record<Name, Field>,
  resultOf: (name: Name, field: Field) => Result,
): Record<Name, Result> {
  const results = {} as Record<Name, Result>;
  for (const name of namesIn(table)) results[name] = resultOf(name, table[name]);
  return results;
}

/** The caller answers for each value being of its field's kind. */
export const valuesFor = <Table extends FieldTable>(
  table: Table,
  valueOf: (name: keyof Table & string, field: Field) => Value,
): Values<Table> => mapFields(table, valueOf) as Values<Table>;

/** The table's fields of a row, and nothing else of it. */
export const valuesIn = <Table extends FieldTable>(
  table: Table,
  row: NoInfer<Values<Table>>,
): Values<Table> => valuesFor(table, (name) => row[name]);

export const emptyValue = ({ value }: Field): Value => (value.kind === 'list' ? [] : null);

export const nounOf = ({ noun, label }: Field): string => noun ?? label.toLowerCase();

/** "female", "3.5 m". */
export function spellValue({ value: type, unit }: Field, value: NonNullable<Value>): string {
  const text = (type.kind === 'choice' && type.words?.[String(value)]) || String(value);
  return unit ? `${text} ${unit}` : text;
}
