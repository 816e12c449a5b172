import { InputError, messageOf } from '@/lib/errors';
import { dataPath, openDataFolder } from './data-folder';
import { disconnect } from './database/client';
import { connect } from './database/connect';
import { openEmbeddedPostgres, type EmbeddedPostgres } from './database/embedded';
import { migrate } from './database/migrate';
import { startQueue, stopQueue } from './jobs/queue';
import { stopThreads } from './threads/pool';

async function externalPostgres(url: string): Promise<EmbeddedPostgres> {
  try {
    await (await connect(url)).end();
  } catch (error) {
    throw new InputError(
      `DATABASE_URL: cannot connect (${messageOf(error) || 'connection refused'}). Check the address, or unset it to use the embedded PostgreSQL.`,
    );
  }
  return { url, release: () => Promise.resolve() };
}

/** Opens the data folder, the database and the job queue for this process. Returns how to close them. */
export async function openInstallation(folder: string): Promise<() => Promise<void>> {
  await openDataFolder(folder);
  const { DATABASE_URL } = process.env;
  const postgres = await (DATABASE_URL
    ? externalPostgres(DATABASE_URL)
    : openEmbeddedPostgres(dataPath('postgres')));

  async function close(): Promise<void> {
    try {
      await stopQueue();
      await stopThreads();
      await disconnect();
    } finally {
      await postgres.release();
    }
  }

  try {
    process.env.FINMARK_OPEN_DATABASE = postgres.url;
    await migrate(postgres.url);
    await startQueue();
  } catch (error) {
    await close();
    throw error;
  }
  return close;
}
