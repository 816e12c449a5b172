// An installation's ID must never be used in two places, or again after its rows have gone back in time, whereas a
// new one does no harm. So it is not stored, but derived from a random seed and from what no copy keeps.
import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, rm, stat } from 'node:fs/promises';
import { dataPath } from './data-folder';
import type { Transaction } from './database/client';
import { writeDurably } from './durable-file';
import { sha256Of } from './photo-store';

/** It is in no backup, and any content will do. */
const seedFile = (): string => dataPath('installation-seed');

/** The 32 hexadecimal digits of a UUID. */
export async function installationIdOf(tx: Transaction): Promise<string> {
  if (!existsSync(seedFile())) await writeDurably(seedFile(), randomUUID());
  const seed = await readFile(seedFile(), 'utf8');
  // The file system gives a copied file its own number and time, and PostgreSQL a reloaded table its own number.
  const { ino, ctimeNs } = await stat(seedFile(), { bigint: true });
  const [{ oid }] = await tx.$queryRaw<{ oid: string }[]>`SELECT '"AuditEvent"'::regclass::oid::text AS oid`;
  return sha256Of([seed, ino, ctimeNs, oid].join(' ')).slice(0, 32);
}

export const forgetInstallationId = (): Promise<void> => rm(seedFile(), { force: true });
