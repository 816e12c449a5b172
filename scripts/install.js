// Runs before anything is installed, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const packagesIn = (lockFile) => JSON.parse(readFileSync(lockFile, 'utf8')).packages;

/** Goes by versions, not file times: a needless `npm ci` would empty node_modules on a laptop at sea. */
function isInstalled() {
  const record = 'node_modules/.package-lock.json';
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn('package-lock.json')).every(
    ([folder, wanted]) =>
      folder === '' || wanted.optional || wanted.devOptional || installed[folder]?.version === wanted.version,
  );
}

/** Ends this process if the program fails. Its output goes to standard error, which leaves `--json` clean. */
export function run(program, args, { env = {}, stdout = 2 } = {}) {
  const { status, error } = spawnSync(program, args, {
    stdio: ['inherit', stdout, 'inherit'],
    env: { ...process.env, ...env },
  });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function installIfNeeded() {
  if (isInstalled()) return;
  console.error('Installing Finmark. This takes a few minutes and needs the network, this once.');
  const install = ['ci', '--include=dev', '--no-audit', '--no-fund'];
  if (process.env.npm_execpath) run(process.execPath, [process.env.npm_execpath, ...install]);
  else run('npm', install);
}
