// An installation's ID must never be used in two places, or again after its rows have gone back in time. Taking a new
// one does no harm, so any doubt leads to that. It lies outside the database, and is in no backup.
import { randomUUID } from 'node:crypto';
import { readFile, rm, stat } from 'node:fs/promises';
import { z } from 'zod';
import { dataPath, MARKER } from './data-folder';
import type { Transaction } from './database/client';
import { writeDurably } from './durable-file';

const FILE = 'installation.json';

const storedSchema = z.object({ version: z.literal(1), id: z.uuid(), fingerprint: z.string() });

/** What a copy does not keep: the file system's number and time for a file, and PostgreSQL's number for a table. */
async function fingerprintOf(tx: Transaction): Promise<string> {
  const { ino, ctimeNs } = await stat(dataPath(MARKER), { bigint: true });
  const [{ oid }] = await tx.$queryRaw<{ oid: string }[]>`SELECT '"AuditEvent"'::regclass::oid::text AS oid`;
  return [ino, ctimeNs, oid].join(' ');
}

export async function installationIdOf(tx: Transaction): Promise<string> {
  const fingerprint = await fingerprintOf(tx);
  const stored = await readFile(dataPath(FILE), 'utf8')
    .then((text) => storedSchema.parse(JSON.parse(text)))
    .catch(() => null);
  if (stored?.fingerprint === fingerprint) return stored.id;
  const id = randomUUID();
  await writeDurably(dataPath(FILE), JSON.stringify({ version: 1, id, fingerprint }));
  return id;
}

export const forgetInstallationId = (): Promise<void> => rm(dataPath(FILE), { force: true });
