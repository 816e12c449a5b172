// PostgreSQL announces itself in postmaster.pid, which is also its lock. The file outlives a power cut and travels
// with a copy of the folder, so neither its process number nor its port is believed without a check.
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { readFile, realpath, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import type pg from 'pg';
import { runProgram } from './postgres-programs';

const FILE = 'postmaster.pid';

export interface Announcement {
  processId: number;
  folder: string;
  port: number;
}

/** Null if there is none, or only the empty or garbled one of a power cut. */
export async function announcementIn(files: string): Promise<Announcement | null> {
  const text = await readFile(path.join(files, FILE), 'utf8').catch(() => '');
  const [, processId, folder, port] = /^(\d+)\r?\n(.+)\r?\n\d+\r?\n(\d{1,5})$/m.exec(text) ?? [];
  return port ? { processId: Number(processId), folder, port: Number(port) } : null;
}

/** PostgreSQL still keeps a second server out, by the memory that the processes of the first one share. */
export function forgetAnnouncement(files: string): Promise<void> {
  return rm(path.join(files, FILE), { force: true });
}

/** Empty for a process that has ended. */
async function commandLineOf(processId: number): Promise<string> {
  try {
    if (process.platform === 'linux') return await readFile(`/proc/${processId}/cmdline`, 'utf8');
    return (await promisify(execFile)('ps', ['-ww', '-o', 'command=', '-p', String(processId)])).stdout;
  } catch {
    return '';
  }
}

/** False in a copied or moved folder. */
export async function isAbout({ folder }: Announcement, files: string): Promise<boolean> {
  return (await realpath(folder).catch(() => null)) === (await realpath(files));
}

/** Whether the announced process is still the server of these files. It is sent no signal. */
export async function isAlive(announced: Announcement, files: string): Promise<boolean> {
  if (!(await isAbout(announced, files))) return false;
  // Windows has no `ps`, but there only a PostgreSQL answers pg_ctl.
  if (process.platform === 'win32')
    return runProgram('pg_ctl', files, ['status']).then(
      () => true,
      () => false,
    );
  const command = (await commandLineOf(announced.processId)).replaceAll('\0', ' ');
  return command.includes(`postgres -D ${announced.folder} `);
}

/** A copy has the original's password, and a moved folder another path. Only its own server sees a new file in it. */
export async function serves(client: pg.Client, files: string): Promise<boolean> {
  const name = `probe-${randomUUID()}`;
  await writeFile(path.join(files, name), '');
  try {
    const { rowCount } = await client.query('SELECT FROM pg_stat_file($1, true) WHERE size = 0', [name]);
    return rowCount === 1;
  } finally {
    await rm(path.join(files, name), { force: true });
  }
}
