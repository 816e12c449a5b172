import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { appendFile, chmod, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { InputError, messageOf } from '@/lib/errors';
import { writeDurably } from '../durable-file';
import { announcementIn, isAlive, type Announcement } from './postmaster-file';
import { MAJOR_VERSION } from './postgres-build';
import { handOver, runProgram } from './postgres-programs';

/** The files of one embedded PostgreSQL server, all under `folder`. */
export class Cluster {
  readonly files: string;
  private readonly passwordFile: string;

  constructor(private readonly folder: string) {
    this.files = path.join(folder, 'cluster');
    this.passwordFile = path.join(folder, 'password');
  }

  async url(port: number): Promise<string> {
    const password = (await readFile(this.passwordFile, 'utf8')).trim();
    return `postgresql://finmark:${password}@127.0.0.1:${port}/postgres`;
  }

  exists(): boolean {
    return existsSync(this.files);
  }

  /** What a server last announced here. It may have died since, or be another folder's. */
  announcement(): Promise<Announcement | null> {
    return announcementIn(this.files);
  }

  /** Whether or not it answers. */
  async isRunning(): Promise<boolean> {
    const announced = await this.announcement();
    return announced !== null && isAlive(announced, this.files);
  }

  /** PostgreSQL reads only the files of its own major version. */
  async requireSameVersion(): Promise<void> {
    const written = parseInt(await readFile(path.join(this.files, 'PG_VERSION'), 'utf8').catch(() => ''), 10);
    if (written > MAJOR_VERSION)
      throw new InputError(`${this.folder} was written by a newer Finmark. Update Finmark to open it.`);
    if (written < MAJOR_VERSION) {
      throw new InputError(
        [
          `${this.folder} was written by PostgreSQL ${written}, and this Finmark has ${MAJOR_VERSION}. Nothing is lost. To move it across:`,
          '  with the previous Finmark:  finmark backup move.backup --database-only',
          '  with this one:              finmark restore move.backup --replace',
        ].join('\n'),
      );
    }
  }

  /** Makes way for a new cluster and deletes nothing. Returns where this one went. */
  async setAside(): Promise<string> {
    const place = path.join(this.folder, `set-aside-${new Date().toISOString().replaceAll(':', '')}`);
    await mkdir(place);
    await rename(this.files, path.join(place, 'cluster'));
    if (existsSync(this.passwordFile)) await rename(this.passwordFile, path.join(place, 'password'));
    return place;
  }

  /** On `formerPort` if that is free, so that processes which outlived the last server find this one. */
  async start(formerPort = 0): Promise<number> {
    if (!this.exists()) await this.create();
    await handOver(this.files);
    await chmod(this.files, 0o700);
    const port = await freePort(formerPort).catch(() => freePort(0));
    const log = path.join(this.files, 'server.log');
    try {
      await runProgram('pg_ctl', this.files, [
        'start',
        '--wait',
        '--timeout=600',
        '-l',
        log,
        '-o',
        `-p ${port}`,
      ]);
    } catch (error) {
      const lastLines = (await readFile(log, 'utf8').catch(() => '')).trim().split('\n').slice(-3);
      throw new Error([messageOf(error), `The end of ${log}:`, ...lastLines].join('\n'), { cause: error });
    }
    return port;
  }

  async stop(): Promise<void> {
    await runProgram('pg_ctl', this.files, ['stop', '--wait', '--mode=fast']);
  }

  /** Builds it aside and moves it into place, so that an interrupted first start leaves no half cluster. */
  private async create(): Promise<void> {
    const draft = path.join(this.folder, 'draft');
    const [files, passwordCopy] = [path.join(draft, 'cluster'), path.join(draft, 'password')];
    const password = randomBytes(24).toString('hex');
    await rm(draft, { recursive: true, force: true });
    await mkdir(files, { recursive: true, mode: 0o700 });
    await writeFile(passwordCopy, password, { mode: 0o600 });
    await handOver(draft);
    await runProgram('initdb', files, [
      '--username=finmark',
      `--pwfile=${passwordCopy}`,
      '--auth=scram-sha-256',
      // The built-in locale folds the case of "Año" the same way on every system.
      ...['--encoding=UTF8', '--locale-provider=builtin', '--builtin-locale=C.UTF-8', '--locale=C'],
    ]);
    await appendFile(
      path.join(files, 'postgresql.conf'),
      "listen_addresses = '127.0.0.1'\nunix_socket_directories = ''\n",
    );
    await writeDurably(this.passwordFile, password, { mode: 0o600 });
    await rename(files, this.files);
    await rm(draft, { recursive: true });
  }
}

async function freePort(wanted: number): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(wanted, '127.0.0.1', resolve),
  );
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}
