import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { firstDayOf } from '@/lib/partial-dates';
import { BAD_TEXT } from '@/lib/platform/refusal';

/** PostgreSQL can store neither a NUL nor half of a surrogate pair. */
export const isStorable = (text: string): boolean => !/[\0\p{Cs}]/u.test(text);

function isAllStorable(value: unknown): boolean {
  if (typeof value === 'string') return isStorable(value);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return true;
  return Object.entries(value).every(([key, part]) => isStorable(key) && isAllStorable(part));
}

/** Checks what a person sent. The schemas' messages name their field, so they can be shown as they are. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success && isAllStorable(result.data)) return result.data;
  if (result.success) throw new InputError(`What was sent ${BAD_TEXT}`);
  const describe = ({ message, path }: z.core.$ZodIssue): string =>
    message.endsWith('.') ? message : `${path.join(' ')}: ${message}.`;
  throw new InputError([...new Set(result.error.issues.map(describe))].join(' '));
}

/** Checks only the fields that were sent, so that no stored value stands in the way of a change to another. */
export function parseChanged<Shape extends Record<string, z.ZodType>>(
  { shape }: z.ZodObject<Shape>,
  changed: object,
): Partial<z.output<z.ZodObject<Shape>>> {
  const sent = Object.entries(shape).filter(([field]) => field in { ...changed });
  return parseInput(z.object(Object.fromEntries(sent)), changed) as Partial<z.output<z.ZodObject<Shape>>>;
}

export function found<Row>(row: Row | null | undefined, what: string): Row {
  if (row == null) throw new InputError(`This ${what} is not in the study any more. Reload the page.`);
  return row;
}

const isBlank = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every(isBlank)
    : value == null || (typeof value === 'string' && value.trim() === '');

/** An empty form field is a missing value, never 0 or "". */
export function optional<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | null> {
  return z.preprocess((value) => (isBlank(value) ? null : value), schema.nullable());
}

/** The same, for a field that may be left out altogether. */
export function maybe<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodDefault<z.ZodType<z.output<Schema> | null>> {
  return optional(schema).default(null);
}

export function text(label: string, maxLength = 200): z.ZodType<string> {
  return (
    z
      .string(`${label} is missing.`)
      .trim()
      .min(1, `${label} is missing.`)
      .max(maxLength, `${label} is too long: keep it to ${maxLength} characters.`)
      .refine(isStorable, `${label} ${BAD_TEXT}`)
      // Two spellings of one accent must not make two names.
      .transform((value) => value.normalize('NFC'))
  );
}

/** Items in one field, without blanks or repeats. */
export function listOf(item: z.ZodType<string>, separator: string): z.ZodType<string[]> {
  // An object is left for `item` to refuse.
  const asText = (value: unknown): unknown => (typeof value === 'object' ? value : String(value));
  const split = (value: unknown): unknown[] =>
    (typeof value === 'string' ? value.split(separator) : [value].flat())
      .filter((part) => !isBlank(part))
      .map(asText);
  return z
    .preprocess(split, z.array(item).max(100, 'A list can hold at most 100 items.'))
    .transform((items) => [...new Set(items)]);
}

export function numberBetween(label: string, low: number, high: number, kind?: 'whole'): z.ZodType<number> {
  const message = `${label} must be a ${kind ? 'whole ' : ''}number from ${low} to ${high}.`;
  const number = z.coerce.number(message).min(low, message).max(high, message);
  return kind ? number.int(message) : number;
}

/** `numberBetween` alone would take an empty field for 0. */
export function required(...[label, ...limits]: Parameters<typeof numberBetween>): z.ZodType<number> {
  return optional(numberBetween(label, ...limits)).pipe(z.number(`${label} is missing.`));
}

const IN_OUR_TIME = [
  (date: string) => date >= '1900' && date < '2100',
  'The date must lie between 1900 and 2099.',
] as const;

export const localDate = z.iso.date('The date is missing or does not exist.').refine(...IN_OUR_TIME);

const NO_DATE =
  'The date is missing or does not exist. Give it as far as it is known: 2019, 2019-07 or 2019-07-23.';

/** A day, or only its month or year. */
export const knownDate = z
  .string(NO_DATE)
  .trim()
  .refine((date) => /^\d{4}(-\d\d){0,2}$/.test(date) && z.iso.date().safeParse(firstDayOf(date)).success, {
    error: NO_DATE,
    abort: true,
  })
  .refine(...IN_OUR_TIME);

export const localTime = z.iso
  .time('The time must read like 14:05.')
  .transform((time) => (time.length === 5 ? `${time}:00` : time.slice(0, 8)));

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}

export const timeZone = z.string().refine(isTimeZone, {
  error: ({ input }) => `"${String(input)}" is not a time zone. Use a name such as America/Los_Angeles.`,
});
