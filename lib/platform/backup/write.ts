import { existsSync } from 'node:fs';
import { open, readdir } from 'node:fs/promises';
import path from 'node:path';
import { to as copyTo } from 'pg-copy-streams';
import type { NamedContent } from '@/lib/formats/writing/content';
import { zip } from '@/lib/formats/writing/zip';
import { dataPath } from '../data-folder';
import { databaseUrl } from '../database/client';
import { connect } from '../database/connect';
import { appliedMigrations } from '../database/migrate';
import { isDraft, writeDurably } from '../durable-file';
import { errorCode, failingAt } from '../file-error';
import { release } from '../release';
import { conditionOfOriginal, photoName, RENDITIONS, type Condition } from '../photo-store';
import { FORMAT_VERSION, MANIFEST, PLAIN_FOLDERS, totalRows, type Manifest } from './manifest';
import { photosOf, PORTABLE_SESSION, quoted, sequencesOf, tablesOf } from './schema';
import { sealed } from './seal';

export interface BackupOptions {
  withFiles: boolean;
  onProgress?: (done: number, total: number) => void;
}

export interface BackupReport {
  rows: number;
  photos: number;
  /** Originals that were already damaged. They do not keep the rest from being saved. */
  damaged: { sha256: string; condition: Condition }[];
}

/** Every table as it stood at one moment, while others go on writing. Returns that moment's photos. */
async function* databaseEntries(
  withFiles: boolean,
  report: BackupReport,
): AsyncGenerator<NamedContent, string[]> {
  const client = await connect(databaseUrl());
  try {
    await client.query(PORTABLE_SESSION);
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const manifest: Manifest = {
      format: FORMAT_VERSION,
      finmark: release(),
      createdAt: new Date().toISOString(),
      withFiles,
      migrations: await appliedMigrations(client),
      sequences: await sequencesOf(client),
      tables: [],
    };
    for (const { name, columns } of await tablesOf(client)) {
      const entry = `database/${encodeURIComponent(name)}.csv`;
      const list = columns.map(quoted).join(', ');
      const content = client.query(copyTo(`COPY ${quoted(name)} (${list}) TO STDOUT (FORMAT csv, HEADER)`));
      // The reader still hears of a failure; this is for one that comes after it has left.
      content.on('error', () => undefined);
      yield { name: entry, content };
      // Counted apart, so that a restore can tell a table that was cut short.
      const { rows } = await client.query<{ count: string }>(`SELECT count(*) FROM ONLY ${quoted(name)}`);
      manifest.tables.push({ name, columns, entry, rows: Number(rows[0].count) });
    }
    report.rows = totalRows(manifest);
    yield { name: MANIFEST, content: JSON.stringify(manifest, null, 2) };
    return withFiles ? await photosOf(client) : [];
  } finally {
    await client.end();
  }
}

/** Nothing, if the file is not there. */
async function* fileEntry(name: string): AsyncGenerator<NamedContent> {
  const handle = await open(dataPath(name)).catch((error: unknown) =>
    errorCode(error) === 'ENOENT' ? null : Promise.reject(error),
  );
  if (!handle) return;
  try {
    yield { name, content: handle.createReadStream({ highWaterMark: 2 ** 20 }) };
  } finally {
    await handle.close();
  }
}

async function filesIn(folder: string): Promise<string[]> {
  const entries = await readdir(dataPath(folder), { withFileTypes: true }).catch((error: unknown) =>
    errorCode(error) === 'ENOENT' ? [] : Promise.reject(error),
  );
  const found = entries.map((entry) => {
    const name = path.posix.join(folder, entry.name);
    return entry.isDirectory() ? filesIn(name) : entry.isFile() && !isDraft(name) ? name : [];
  });
  return (await Promise.all(found)).flat();
}

/** A photo's files are on disk before its row and never change, so they can follow at leisure. */
async function* entries(
  { withFiles, onProgress }: BackupOptions,
  report: BackupReport,
): AsyncGenerator<NamedContent> {
  const photos = yield* databaseEntries(withFiles, report);
  for (const folder of withFiles ? PLAIN_FOLDERS : [])
    for (const name of await filesIn(folder)) yield* fileEntry(name);
  for (const sha256 of photos) {
    const condition = await conditionOfOriginal(sha256);
    if (condition !== 'sound') report.damaged.push({ sha256, condition });
    for (const rendition of RENDITIONS)
      if (rendition !== 'original' || condition !== 'unreadable')
        yield* fileEntry(photoName(sha256, rendition));
    report.photos++;
    onProgress?.(report.photos, photos.length);
  }
}

/** The archive is made only as fast as it is read. The report is complete once it has been. */
export function streamBackup(options: BackupOptions): {
  bytes: AsyncIterable<Uint8Array>;
  report: BackupReport;
} {
  const report: BackupReport = { rows: 0, photos: 0, damaged: [] };
  return { bytes: sealed(zip(entries(options, report))), report };
}

/** Where a backup with damaged originals goes, if `file` is an earlier one that may have them sound. */
export function incompleteName(file: string): string {
  const { dir, name, ext } = path.parse(file);
  return path.join(dir, `${name}.incomplete${ext}`);
}

/** Whole or not at all, and for its owner's eyes alone. Says which file it wrote. */
export async function writeBackup(
  file: string,
  options: BackupOptions,
): Promise<BackupReport & { file: string }> {
  const { bytes, report } = streamBackup(options);
  const isReplacing = existsSync(file);
  const finalPlace = (): string => (isReplacing && report.damaged.length > 0 ? incompleteName(file) : file);
  await writeDurably(path.resolve(file), bytes, { mode: 0o600, finalPlace }).catch(failingAt(file));
  return { file: finalPlace(), ...report };
}
