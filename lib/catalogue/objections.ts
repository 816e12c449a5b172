// Why a form's fields were not saved, in a way that lets the person answer.
import { z } from 'zod';
import { pick } from '@/lib/collections';
import { InputError, isInputError } from '@/lib/errors';
import type { BadValue } from '@/lib/histories/plausibility';
import { parseInput } from './input';

export type Objection = { fields: string[]; message: string } & (
  | { kind: 'refused' }
  /** Saved if it is sent again with its message among those `kept`. */
  | { kind: 'queried' }
  /** Saved if it is sent again with `theirs` as what was `seen`. */
  | { kind: 'changed'; theirs: string }
);

const repliesSchema = z.object({
  /** What each field showed before the person typed. */
  seen: z.record(z.string(), z.string()).optional(),
  /** The queries to which the person has answered that the value is right. */
  kept: z.array(z.string()).optional(),
});

/** What a form sends beside its fields. A program sends none, and is asked nothing. */
export type Replies = z.output<typeof repliesSchema>;

class Objections extends InputError {
  constructor(readonly objections: Objection[]) {
    super(objections.map(({ message }) => message).join(' '));
  }
}

/** Goes by shape, for the reason that `isInputError` goes by name. */
export const objectionsIn = (error: InputError): Objection[] | undefined =>
  (error as Partial<Objections>).objections;

function raise(objections: Objection[]): void {
  if (objections.length > 0) throw new Objections(objections);
}

/** Refuses the impossible, and queries the implausible if there is a person to reply. Returns the queries that passed. */
export function objectTo(flaws: BadValue[], replies?: Replies): string[] {
  const raiseAs = (kind: 'refused' | 'queried', applies: (flaw: BadValue) => boolean): void =>
    raise(flaws.filter(applies).map(({ fields, message }) => ({ kind, fields, message })));
  raiseAs('refused', ({ level }) => level === 'impossible');
  if (replies) {
    const { kept = [] } = parseInput(repliesSchema, replies);
    raiseAs('queried', ({ message }) => !kept.includes(message));
  }
  return flaws.map(({ message }) => message);
}

/** A flaw that is stored already must not stand in the way of a change to another field. */
export function newFlaws<Row extends object>(
  flaws: BadValue[],
  stored: Row,
  changed: Partial<Row>,
): BadValue[] {
  const differing = Object.keys(changed).filter(
    (field) => changed[field as keyof Row] !== stored[field as keyof Row],
  );
  return flaws.filter(({ fields }) => fields.some((field) => differing.includes(field)));
}

const plain = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();
const itemsOf = (list: string): string =>
  [...new Set(list.split(/[;,]/).map(plain))].filter(Boolean).sort().join();

/** Whether a field's text stands for a stored value, as "4.20" does for 4.2 and "14:05" for "14:05:00". */
function standsFor(text: string, value: unknown): boolean {
  if (typeof value === 'number') return text.trim() !== '' && Number(text) === value;
  if (typeof value === 'boolean') return Boolean(text) === value;
  if (Array.isArray(value)) return itemsOf(text) === itemsOf(value.join());
  return plain(String(value ?? '')) === plain(text) || (/^\d\d:\d\d$/.test(text) && value === `${text}:00`);
}

function asField(value: unknown, separator: string): string {
  if (Array.isArray(value)) return value.join(separator);
  return value === false ? '' : String(value ?? '');
}

/** Call within the change: nobody saves over a value that they have not seen. `separator` is that of lists in the form. */
export function refuseOverwriting(
  stored: object,
  changed: object,
  replies: Replies = {},
  separator = ',',
): void {
  const { seen = {} } = parseInput(repliesSchema, replies);
  const typed = new Map(Object.entries(changed));
  raise(
    Object.entries(stored).flatMap(([field, value]): Objection[] => {
      if (!typed.has(field) || !Object.hasOwn(seen, field)) return [];
      if (standsFor(seen[field], value) || standsFor(String(typed.get(field)), value)) return [];
      const message = 'This was changed elsewhere while you had it open.';
      return [{ kind: 'changed', fields: [field], theirs: asField(value, separator), message }];
    }),
  );
}

const shownSchema = z.object({ shown: z.string().optional() });

/** The same for fields that are saved together or not at all. `StoredFields` puts what they showed into `input`. */
export function refuseIfChanged(stored: unknown, input: unknown): void {
  const { shown } = parseInput(shownSchema, input);
  if (shown !== undefined && shown !== JSON.stringify(stored)) {
    throw new InputError(
      'This was changed elsewhere while you had it open, so nothing was saved. It now shows that change: make yours again.',
    );
  }
}

/** Neither means anything without the other. */
const POSITION = ['latitude', 'longitude'];

/** Saves all the fields in one change if it can. Otherwise it saves each that it can, and objects to the rest. */
export async function saveEach<Fields extends object>(
  changed: Fields,
  save: (some: Partial<Fields>) => Promise<unknown>,
): Promise<void> {
  async function objectionsTo(fields: string[]): Promise<Objection[]> {
    try {
      await save(pick(changed, fields));
      return [];
    } catch (error) {
      if (!isInputError(error)) throw error;
      const objections = objectionsIn(error) ?? [{ kind: 'refused', fields, message: error.message }];
      // Whatever was held back with a field waits with it.
      return objections.map((one) => ({
        ...one,
        fields: [...new Set([...one.fields.filter((name) => fields.includes(name)), ...fields])],
      }));
    }
  }
  const names = Object.keys({ ...changed });
  const groups = [
    names.filter((name) => POSITION.includes(name)),
    ...names.filter((name) => !POSITION.includes(name)).map((name) => [name]),
  ].filter((group) => group.length > 0);
  if (groups.length > 1 && (await objectionsTo(names)).length === 0) return;
  const objections = [];
  for (const group of groups) objections.push(...(await objectionsTo(group)));
  raise(objections);
}
