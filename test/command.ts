import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';

// A developer's own database must never be a test's.
const env = { ...process.env, DATABASE_URL: undefined, FINMARK_DATA: undefined };

export function finmark(args, extraEnv = {}) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ['bin/finmark.js', ...args],
      { env: { ...env, ...extraEnv } },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

/** Runs `finmark serve` on a free port until `stop`, which is Ctrl-C. */
export async function serve(data, ...options) {
  const server = spawn(
    process.execPath,
    ['bin/finmark.js', 'serve', '--data', data, '--port', '0', '--json', ...options],
    { env },
  );
  const exited = once(server, 'exit');
  let [output, complaints] = ['', ''];
  server.stderr.on('data', (text) => (complaints += text));
  const { url } = await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => (output += text).endsWith('}\n') && resolve(JSON.parse(output)));
    exited.then(() => reject(new Error(`Finmark did not start: ${complaints}`)));
  });
  async function stop(signal = 'SIGINT') {
    server.kill(signal);
    return (await exited)[0];
  }
  return { url, stop, complaints: () => complaints };
}
