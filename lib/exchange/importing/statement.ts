// What a row says about something that the study has already. It fills gaps, and overwrites only what a camera gave or
// what was edited in the study's own export. Each keeps what it changed, so that any one can be taken out again.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { pick } from '@/lib/collections';
import { versioned } from '@/lib/versioned';

const fields = z.record(z.string(), z.unknown());
export type Fields = z.infer<typeof fields>;

const statementSchema = z.object({
  /** Only those that it gives. */
  values: fields.optional(),
  /** The names of those that its photos gave. */
  fromCamera: z.array(z.string()).optional(),
  edits: fields.optional(),
  changed: z.object({ before: fields, after: fields }).optional(),
});
export type Statement = z.infer<typeof statementSchema>;

export const statementFormat = versioned('A row of an import', statementSchema);

export const isEmpty = (value: unknown): boolean =>
  value === null || value === undefined || (Array.isArray(value) && value.length === 0);

export const givenIn = (values: object): Fields =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !isEmpty(value)));

const POSITION = ['latitude', 'longitude'];

/** Half a position is none, so whatever holds for one half holds for both. */
const withWholePosition = (names: string[]): string[] =>
  names.some((name) => POSITION.includes(name)) ? [...names, ...POSITION] : names;

/** `personal` are the fields that a person has set or emptied, which only an edit can change. */
export function applyStatement(
  stored: Fields,
  { values = {}, fromCamera = [], edits = {} }: Statement,
  personal: string[],
): Statement['changed'] {
  const next = { ...stored, ...edits };
  const ofCamera = new Set(z.array(z.string()).optional().parse(stored.fromCamera));
  const closed = withWholePosition([...personal, ...Object.keys(edits)]);
  for (const [name, value] of Object.entries(values)) {
    const isCameras = fromCamera.includes(name);
    // Of two cameras' times, the earlier began the encounter.
    const outranks = !isCameras || (name === 'time' && String(value) < String(stored.time));
    if (closed.includes(name) || !(isEmpty(stored[name]) || (ofCamera.has(name) && outranks))) continue;
    next[name] = value;
    if (isCameras) ofCamera.add(name);
    else ofCamera.delete(name);
  }
  if ('fromCamera' in stored) next.fromCamera = [...ofCamera];
  if (next.individualId !== stored.individualId) next.identityImported = next.individualId !== null;
  const names = Object.keys(next).filter((name) => !isDeepStrictEqual(next[name], stored[name]));
  return names.length > 0 ? { before: pick(stored, names), after: pick(next, names) } : undefined;
}

/** The fields in which the row and the study go on disagreeing. */
export function differencesOf(stored: Fields, { values = {}, fromCamera = [] }: Statement): string[] {
  // Many sheets give no seconds.
  const rough = (name: string, value: unknown): unknown =>
    name === 'time' ? String(value).slice(0, 5) : value;
  return Object.keys(values).filter(
    (name) =>
      !fromCamera.includes(name) &&
      !isEmpty(stored[name]) &&
      !isDeepStrictEqual(rough(name, stored[name]), rough(name, values[name])),
  );
}

/** A thing as it was before any of these statements, oldest first. What has been changed since is `frozen`. */
export function unwind(stored: Fields, statements: Statement[]): { base: Fields; frozen: string[] } {
  const [base, frozen]: [Fields, string[]] = [{ ...stored }, []];
  for (const { changed } of statements.toReversed()) {
    if (!changed) continue;
    const names = Object.keys(changed.after);
    frozen.push(
      ...withWholePosition(names.filter((name) => !isDeepStrictEqual(base[name], changed.after[name]))),
    );
    for (const name of names) if (!frozen.includes(name)) base[name] = changed.before[name];
  }
  return { base, frozen };
}
