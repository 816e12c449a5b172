// Stored JSON carries the version of its format. Reading brings an older one up to date, and then checks it.
import { z } from 'zod';
import { InputError } from './errors';

type Json = string | number | boolean | null | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

/** Turns one version of a format into the next. */
export type Upgrade = (older: Record<string, unknown>) => Record<string, unknown>;

export interface Format<Value> {
  store(value: Value): JsonObject;
  load(stored: unknown): Value;
}

const withVersion = z.looseObject({ version: z.int().min(1) });

/**
 * `what` begins a refusal, as in "The result of this analysis". The first of `upgrades` takes version 1 to 2, and
 * so on, so adding one raises the version.
 */
export function versioned<Value extends object>(
  what: string,
  schema: z.ZodType<Value>,
  upgrades: Upgrade[] = [],
): Format<Value> {
  const version = upgrades.length + 1;

  function parse<Parsed>(by: z.ZodType<Parsed>, value: unknown): Parsed {
    const { data, error } = by.safeParse(value);
    if (!error) return data;
    const [{ path, message }] = error.issues;
    throw new InputError(
      `${what} is damaged (${[path.join('.'), message].filter(Boolean).join(': ')}). Restore a backup.`,
    );
  }

  return {
    store: (value) => JSON.parse(JSON.stringify({ ...value, version })),
    load(stored) {
      const found = parse(withVersion, stored);
      if (found.version > version)
        throw new InputError(`${what} was written by a newer Finmark. Upgrade to read it.`);
      const current = upgrades
        .slice(found.version - 1)
        .reduce<Record<string, unknown>>((older, upgrade) => upgrade(older), found);
      return parse(schema, { ...current, version });
    },
  };
}
