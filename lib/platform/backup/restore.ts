import { existsSync } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { mapLimited } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { dataPath } from '../data-folder';
import { databaseUrl } from '../database/client';
import { LOCKS, withConnection } from '../database/connect';
import { applyMigrations, planMigrations } from '../database/migrate';
import { isAlone } from '../database/presence';
import { writeDurably } from '../durable-file';
import { failingAt } from '../file-error';
import { forgetInstallationId } from '../installation-id';
import { conditionOfOriginal, photoPath } from '../photo-store';
import type { Archive } from './archive';
import type { StoredTable } from './manifest';
import {
  dropEverything,
  foreignKeysOf,
  holdsData,
  photosOf,
  PORTABLE_SESSION,
  quoted,
  tablesOf,
} from './schema';
import { takeSnapshot } from './snapshots';

type OnProgress = (done: number, total: number) => void;

export interface RestoreReport {
  /** Where the rows that were replaced have gone. */
  snapshot: string | null;
  photos: number;
  /** Photos whose original neither the archive nor the folder had. */
  missingPhotos: number;
}

const FILES_AT_ONCE = 4;

export const isOriginal = (name: string): boolean => name.startsWith('photos/original/');

/** Deletes nothing, and leaves a sound original alone. Returns the names that it wrote. */
export async function restoreFiles(
  archive: Archive,
  names: string[],
  onProgress?: OnProgress,
): Promise<string[]> {
  const written: string[] = [];
  let done = 0;
  await mapLimited(names, FILES_AT_ONCE, async (name) => {
    if (!isOriginal(name) || (await conditionOfOriginal(path.basename(name))) !== 'sound') {
      await writeDurably(dataPath(name), await archive.read(name)).catch(failingAt(dataPath()));
      written.push(name);
    }
    onProgress?.(++done, names.length);
  });
  return written;
}

async function loadTable(
  client: pg.Client,
  archive: Archive,
  { name, columns, rows, entry }: StoredTable,
): Promise<void> {
  const list = columns.map(quoted);
  // A table that someone added by hand comes back as text.
  await client.query(
    `CREATE TABLE IF NOT EXISTS ${quoted(name)} (${list.map((column) => `${column} text`).join(', ')})`,
  );
  const content = await archive.read(entry);
  const copy = client.query(
    copyFrom(`COPY ${quoted(name)} (${list.join(', ')}) FROM STDIN (FORMAT csv, HEADER)`),
  );
  await pipeline(content, copy);
  if (copy.rowCount !== rows)
    throw new InputError(
      `${archive.file} is damaged: ${name} has ${copy.rowCount} of its ${rows} rows. Use another backup.`,
    );
}

/** Builds the schema that the rows were written for, loads them, and migrates from there: all or nothing. */
async function replaceRows(client: pg.Client, archive: Archive): Promise<void> {
  const { migrations, tables, sequences } = archive.manifest;
  const { done, missing } = await planMigrations(migrations, archive.file);
  await client.query('BEGIN');
  await dropEverything(client);
  await applyMigrations(client, done);
  // Tables refer to each other in circles, and only a superuser could suspend the checks instead.
  const keys = await foreignKeysOf(client);
  for (const { table, name } of keys)
    await client.query(`ALTER TABLE ${quoted(table)} DROP CONSTRAINT ${quoted(name)}`);
  for (const table of tables) await loadTable(client, archive, table);
  for (const { table, name, definition } of keys)
    await client.query(`ALTER TABLE ${quoted(table)} ADD CONSTRAINT ${quoted(name)} ${definition}`);
  for (const { name, value } of sequences)
    await client.query('SELECT setval(to_regclass($1), $2)', [quoted(name), value]);
  await applyMigrations(client, missing);
  await client.query('COMMIT');
  for (const { name } of await tablesOf(client)) await client.query(`ANALYZE ${quoted(name)}`);
}

/** Files go first and rows last, so an interrupted restore has changed no row and can simply be run again. */
export function restoreArchive(
  archive: Archive,
  { replace, onProgress }: { replace: boolean; onProgress?: OnProgress },
): Promise<RestoreReport> {
  return withConnection(databaseUrl(), async (client) => {
    await client.query(PORTABLE_SESSION);
    await client.query('SELECT pg_advisory_lock($1)', [LOCKS.entering]);
    async function mayReplace(): Promise<boolean> {
      if (!(await holdsData(client))) return false;
      if (replace) return true;
      const place = process.env.DATABASE_URL ? 'The database at DATABASE_URL' : dataPath();
      throw new InputError(
        `${place} already holds data, so nothing was restored. Restore into a new one, or add --replace.`,
      );
    }
    await mayReplace();
    if (!(await isAlone(client)))
      throw new InputError(
        'Another Finmark is using this data, so nothing was restored. Stop the app and its workers first.',
      );
    // Asked again, since a command that has just finished may have added some.
    const snapshot = (await mayReplace()) ? await takeSnapshot('before-restore', archive.file) : null;
    await restoreFiles(archive, archive.names, onProgress);
    await forgetInstallationId();
    await replaceRows(client, archive);
    const photos = await photosOf(client);
    const missing = photos.filter((sha256) => !existsSync(photoPath(sha256, 'original')));
    return { snapshot, photos: photos.length, missingPhotos: missing.length };
  });
}
