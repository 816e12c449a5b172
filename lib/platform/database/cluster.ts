import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { appendFile, chmod, mkdir, readFile, realpath, rename, rm, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { messageOf } from '@/lib/errors';
import { writeDurably } from '../durable-file';
import { handOver, linkLibraries, runProgram } from './postgres-programs';

/** The files of one embedded PostgreSQL server, all under `folder`. */
export class Cluster {
  private readonly files: string;
  private readonly passwordFile: string;

  constructor(private readonly folder: string) {
    this.files = path.join(folder, 'cluster');
    this.passwordFile = path.join(folder, 'password');
  }

  async url(port: number): Promise<string> {
    const password = (await readFile(this.passwordFile, 'utf8')).trim();
    return `postgresql://finmark:${password}@127.0.0.1:${port}/postgres`;
  }

  /** The port that its server last announced. That server may have died since. */
  async announcedPort(): Promise<number | null> {
    const announcement = await readFile(path.join(this.files, 'postmaster.pid'), 'utf8').catch(() => '');
    const [, servedFolder = '', , port] = announcement.split(/\r?\n/);
    // A copy of a running cluster carries the original's announcement.
    const isOurs = port && (await realpath(servedFolder).catch(() => null)) === (await realpath(this.files));
    return isOurs ? Number(port) : null;
  }

  async start(): Promise<number> {
    await linkLibraries();
    if (!existsSync(this.files)) await this.create();
    await handOver(this.files);
    await chmod(this.files, 0o700);
    const port = await freePort();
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
    await writeDurably(this.passwordFile, password, 0o600);
    await rename(files, this.files);
    await rm(draft, { recursive: true });
  }
}

async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}
