import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** One on the PATH; else on Linux the one that npm brought; else Playwright's own, downloaded if need be. */
async function findBrowser() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const installed = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(
    existsSync,
  );
  if (installed) return installed;
  if (process.platform === 'linux' && process.arch === 'x64') {
    // It unpacks the system libraries that it needs only where it believes them missing, as on AWS Lambda.
    process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
    return (await import('@sparticuz/chromium')).default.executablePath();
  }
  if (!existsSync(chromium.executablePath())) {
    execFileSync(process.execPath, ['node_modules/@playwright/test/cli.js', 'install', 'chromium'], {
      stdio: 'inherit',
    });
  }
  return chromium.executablePath();
}

export default async function prepare() {
  execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
  process.env.FINMARK_BROWSER ??= await findBrowser();
}
